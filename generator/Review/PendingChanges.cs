using PagingSim.Generator.Fixtures;
using PagingSim.Generator.Model;

namespace PagingSim.Generator.Review;

/// <summary>How the present simulator differs from the approved snapshots. Finding that out writes nothing.</summary>
/// <param name="Snapshots">The snapshots that differ or are missing.</param>
/// <param name="Drifted">The <c>.bin</c> files that are not what the manifest says. Their cases are not compared.</param>
/// <param name="MissedEndings">The cases that do not end as the manifest declares, which accepting cannot mend.</param>
internal sealed record PendingChanges(
    List<ChangedSnapshot> Snapshots,
    List<Drift> Drifted,
    List<(GoldenCase Case, string Text)> MissedEndings
)
{
    public static PendingChanges Find(FixtureFolder folder, IEnumerable<GoldenCase> cases)
    {
        var files = new SnapshotFolder(folder);
        var pending = new PendingChanges([], [], []);
        foreach (var ofOneFixture in cases.GroupBy(goldenCase => goldenCase.Fixture))
        {
            if (folder.FindDrift(ofOneFixture.Key) is { } drift)
            {
                pending.Drifted.Add(drift);
                continue;
            }

            foreach (var goldenCase in ofOneFixture)
            {
                pending.Compare(goldenCase, files.Approved(goldenCase));
            }
        }

        return pending;
    }

    private void Compare(GoldenCase goldenCase, string? approved)
    {
        var present = SimulatedRun.Of(goldenCase);
        if (present.Text != approved)
        {
            Snapshots.Add(new ChangedSnapshot(goldenCase, approved, present.Text));
        }

        var (actual, declared) = (present.Run.Result.Ending, goldenCase.Fixture.EndingIn(goldenCase.Part));
        if (actual != declared)
        {
            MissedEndings.Add((goldenCase, $"{goldenCase.Name} ({actual.Name()}, not {declared.Name()})"));
        }
    }
}
