using PagingSim.Generator.Fixtures;

namespace PagingSim.Generator.Review;

/// <summary>The old and the new text of a golden case's snapshot.</summary>
/// <param name="goldenCase">The case.</param>
/// <param name="before">Null when the snapshot is new.</param>
/// <param name="after">What the simulator gives now or, in a comparison with git's history, what is approved now.</param>
internal sealed class ChangedSnapshot(GoldenCase goldenCase, string? before, string after)
{
    public GoldenCase Case => goldenCase;

    public string Name => Case.Name;

    public string After => after;

    public bool IsNew => before is null;

    /// <summary>The input that the old text lists, when the fixture has another one now.</summary>
    public Workload? OldInput { get; } = FindOldInput(goldenCase, before, after);

    public SnapshotDiff WholeDiff => new(before ?? "", after);

    /// <summary>The edits. With a new input, no edit proves that the input alone changed.</summary>
    public IReadOnlyList<Occurrence> Occurrences => field ??= FindOccurrences();

    private static Workload? FindOldInput(GoldenCase goldenCase, string? before, string after)
    {
        // The staff may have changed how a trace lists its input, so the reading is tried on a known one first.
        var present = goldenCase.Fixture.Workload;
        if (before is null || !ListedInput.Is(after, present) || ListedInput.Is(before, present))
        {
            return null;
        }

        // Any text lists no processes, so that would prove nothing.
        var listed = ListedInput.In(before);
        return listed is { Processes.IsEmpty: false } && listed.Geometry.Supports(goldenCase.Part) ? listed : null;
    }

    private List<Occurrence> FindOccurrences()
    {
        if (before is null)
        {
            return [];
        }

        var present = SimulatedRun.Of(Case);
        if (OldInput is null)
        {
            return Compare(before, after, present.Text == after ? present.Run : null);
        }

        // The traces of two inputs have nothing in common, so each text is compared with the simulator on its own input.
        // The second comparison finds something only when an approved snapshot was edited by hand, or is out of date.
        var onTheOldInput = SimulatedRun.Of($"the old input of {Case.Fixture.Name}", OldInput, Case.Part);
        return [.. Compare(before, onTheOldInput.Text, onTheOldInput.Run), .. Compare(present.Text, after, run: null)];
    }

    private List<Occurrence> Compare(string oldText, string newText, TracedRun? run)
    {
        if (oldText == newText)
        {
            return [];
        }

        return
        [
            .. new SnapshotDiff(oldText, newText)
                .Changes()
                .SelectMany(line => Edit.In(line).Distinct(), (line, edit) => new Occurrence(this, line, edit, run)),
        ];
    }
}
