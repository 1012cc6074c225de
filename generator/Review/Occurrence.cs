namespace PagingSim.Generator.Review;

/// <summary>One line of one snapshot that has an edit.</summary>
/// <param name="Snapshot">The snapshot.</param>
/// <param name="Line">The line.</param>
/// <param name="Edit">One of the line's edits.</param>
/// <param name="Run">The run that printed the new text, or null when the present simulator does not print that text.</param>
internal sealed record Occurrence(ChangedSnapshot Snapshot, LineChange Line, Edit Edit, TracedRun? Run)
{
    /// <summary>The same for all lines that have this edit, by whatever amount.</summary>
    public Edit Kind => Edit with { Growth = null };

    /// <summary>The same for all edits of one line.</summary>
    public (string Snapshot, LineChange Line) Place => (Snapshot.Name, Line);
}
