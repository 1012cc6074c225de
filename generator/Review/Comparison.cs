using PagingSim.Generator.Fixtures;

namespace PagingSim.Generator.Review;

/// <summary>One edit of one line.</summary>
internal sealed record Occurrence(Comparison Comparison, LineChange Line, Edit Edit);

/// <summary>
/// Two texts for one input. While they make the same accesses with the same results, they differ by kinds of edit.
/// Everything after the first access that differs follows from that access.
/// </summary>
internal sealed class Comparison
{
    public Comparison(GoldenCase goldenCase, string name, SnapshotText before, SnapshotText after)
    {
        (Case, Name, Before, After) = (goldenCase, name, before, after);
        var (oldLines, newLines) = (before.Lines, after.Lines);
        if (FindFirstOtherAccess() is int index)
        {
            FirstDifference = new(before.Accesses.ElementAtOrDefault(index), after.Accesses.ElementAtOrDefault(index));
            oldLines = index == 0 ? [] : oldLines[..before.Accesses[index - 1].Number];
            newLines = index == 0 ? [] : newLines[..after.Accesses[index - 1].Number];
        }

        var lines = SnapshotDiff.OfOneRun(oldLines, newLines);
        Occurrences = [.. lines.SelectMany(Edit.In, (line, edit) => new Occurrence(this, line, edit))];
    }

    public GoldenCase Case { get; }

    /// <summary>The case's name, and which texts these are if they are not its old and its new snapshot.</summary>
    public string Name { get; }

    public SnapshotText Before { get; }

    public SnapshotText After { get; }

    /// <summary>The first access that differs, or null when the run is the same. It has no lines if only the loading differs.</summary>
    public LineChange? FirstDifference { get; }

    /// <summary>With the same accesses, only a run that finishes on one side has truly changed its ending.</summary>
    public bool HasAnotherEnd =>
        (Before.End, After.End) is ({ } old, { } now)
        && old != now
        && (FirstDifference is not null || old == RunEnd.Finishes || now == RunEnd.Finishes);

    /// <summary>The edits, as far as the first access that differs.</summary>
    public List<Occurrence> Occurrences { get; }

    // The second number only counts the process's accesses, so counting them from 1 is an edit of the text.
    private static long[] ResultOf(TextLine access) => [.. LineShape.Values(access.Text).Where((_, at) => at != 1)];

    private int? FindFirstOtherAccess()
    {
        if (Before.End is null || After.End is null)
        {
            return null;
        }

        int shared = Math.Min(Before.Accesses.Count, After.Accesses.Count);
        bool isAsLong = Before.Accesses.Count == After.Accesses.Count;
        for (int index = 0; index < shared; index++)
        {
            var (old, now) = (ResultOf(Before.Accesses[index]), ResultOf(After.Accesses[index]));

            // A new field is an edit of the text. But a last access also loses a number when it finds no frame.
            bool mayBeAField = index < shared - 1 || (isAsLong && Before.Report.ToHashSet().SetEquals(After.Report));
            if (mayBeAField ? !LineShape.OnlyGainsOrLoses(old, now) : !old.SequenceEqual(now))
            {
                return index;
            }
        }

        bool loadsOtherwise = shared == 0 && HasAnotherEnd;
        return isAsLong && !loadsOtherwise ? null : shared;
    }
}
