using PagingSim.Generator.Fixtures;
using PagingSim.Generator.Model;

namespace PagingSim.Generator.Review;

/// <summary>A diff of two texts for one input. Its name says which, if they are not the old and the new snapshot.</summary>
internal sealed record NamedDiff(GoldenCase Case, string Name, TextDiff Diff);

/// <summary>The old and the new text of a golden case's snapshot.</summary>
internal sealed class ChangedSnapshot(GoldenCase goldenCase, string? before, string after)
{
    public GoldenCase Case => goldenCase;

    public string Name => Case.Name;

    /// <summary>Null when the snapshot is new.</summary>
    public string? Before => before;

    /// <summary>What the simulator gives now or, in a comparison with git's history, what is approved now.</summary>
    public string After => after;

    public bool IsNew => Before is null;

    /// <summary>The input that the old text lists, when the fixture has another one now.</summary>
    public Workload? OldInput => field ??= FindOldInput();

    /// <summary>None when the snapshot is new, or when its input alone has changed.</summary>
    public List<NamedDiff> Diffs => field ??= Before is null ? [] : Compare(Before);

    private Workload? FindOldInput()
    {
        // The staff may have changed how a trace lists its input, so the reading is tried on a known one first.
        // And any text lists no processes, so that would prove nothing.
        var present = goldenCase.Fixture.Workload;
        bool canBeRead = SnapshotText.InputOf(after)?.IsTheSameAs(present) == true;
        if (!canBeRead || SnapshotText.InputOf(before ?? "") is not { Processes.IsEmpty: false } listed)
        {
            return null;
        }

        return !listed.IsTheSameAs(present) && listed.Geometry.Supports(goldenCase.Part) ? listed : null;
    }

    private List<NamedDiff> Compare(string old)
    {
        if (OldInput is null)
        {
            return [new NamedDiff(Case, Name, new TextDiff(old, After))];
        }

        // The traces of two inputs have nothing in common, so each text is compared with the simulator on its own input.
        // The second diff finds something only when an approved snapshot was edited by hand, or is out of date.
        string onTheOld = SimulatedRun.Of($"the old input of {Case.Fixture.Name}", OldInput, Case.Part).Text;
        List<NamedDiff> diffs =
        [
            new(Case, $"{Name} (old input)", new TextDiff(old, onTheOld)),
            new(Case, $"{Name} (- simulated, + approved)", new TextDiff(SimulatedRun.Of(Case).Text, After)),
        ];
        return diffs.FindAll(named => named.Diff.Before != named.Diff.After);
    }
}
