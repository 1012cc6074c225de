using PagingSim.Generator.Fixtures;

namespace PagingSim.Generator.Review;

/// <summary>The old and the new text of a golden case's snapshot.</summary>
internal sealed class ChangedSnapshot
{
    public ChangedSnapshot(GoldenCase goldenCase, string? before, string after)
    {
        Case = goldenCase;
        Before = before is null ? null : new(before);
        After = new(after);
        OldInput = FindOldInput();
    }

    public GoldenCase Case { get; }

    public string Name => Case.Name;

    /// <summary>Null when the snapshot is new.</summary>
    public SnapshotText? Before { get; }

    /// <summary>What the simulator gives now or, in a comparison with git's history, what is approved now.</summary>
    public SnapshotText After { get; }

    public bool IsNew => Before is null;

    /// <summary>The input that the old text lists, when the fixture has another one now.</summary>
    public Workload? OldInput { get; }

    /// <summary>None when the snapshot is new, or when its input alone has changed.</summary>
    public List<Comparison> Comparisons => field ??= Before is null ? [] : Compare(Before);

    private Workload? FindOldInput()
    {
        // The staff may have changed how a trace lists its input, so the reading is tried on a known one first.
        // And any text lists no processes, so that would prove nothing.
        var present = Case.Fixture.Workload;
        if (!After.Lists(present) || Before?.Input is not { Processes.IsEmpty: false } listed || Before.Lists(present))
        {
            return null;
        }

        return listed.Geometry.Supports(Case.Part) ? listed : null;
    }

    private List<Comparison> Compare(SnapshotText old)
    {
        if (OldInput is null)
        {
            return [new Comparison(Case, Name, old, After)];
        }

        // The traces of two inputs have nothing in common, so each text is compared with the simulator on its own input.
        // The second comparison finds something only when an approved snapshot was edited by hand, or is out of date.
        string onTheOld = SimulatedRun.Of($"the old input of {Case.Fixture.Name}", OldInput, Case.Part).Text;
        List<(string Name, SnapshotText Before, SnapshotText After)> pairs =
        [
            ($"{Name} (old input)", old, new(onTheOld)),
            ($"{Name} (- simulated, + approved)", new(SimulatedRun.Of(Case).Text), After),
        ];
        var differing = pairs.FindAll(pair => pair.Before.Text != pair.After.Text);
        return differing.ConvertAll(pair => new Comparison(Case, pair.Name, pair.Before, pair.After));
    }
}
