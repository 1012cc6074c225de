namespace PagingSim.Generator.Review;

/// <summary>Snapshots that are accepted or rejected together.</summary>
/// <param name="Snapshots">In the manifest's order.</param>
/// <param name="Room">The lines of the screen that it may fill with more than it must show.</param>
internal sealed record Change(List<ChangedSnapshot> Snapshots, int Room)
{
    // Nobody can answer a hundred questions.
    private const int MostQuestions = 5;

    // With the titles, the closing lines and the sentences that wrap, a screen then has at most 60.
    private const int RoomForAll = 51;

    public List<NamedDiff> Diffs { get; } = [.. Snapshots.SelectMany(snapshot => snapshot.Diffs)];

    /// <summary>The edited snapshots, then those that only have new inputs, and then each new fixture.</summary>
    public static List<Change> Group(List<ChangedSnapshot> snapshots)
    {
        var edited = snapshots.FindAll(snapshot => snapshot.Diffs.Count > 0);
        var added = snapshots.FindAll(snapshot => snapshot.IsNew);
        List<List<ChangedSnapshot>> groups =
        [
            .. GroupIfFew(edited, FindRelatives(edited)),
            [.. snapshots.Except(edited).Except(added)],
            .. GroupIfFew(added, fixture => fixture),
        ];
        groups.RemoveAll(group => group.Count == 0);
        return groups.ConvertAll(group => new Change(group, RoomForAll / groups.Count));
    }

    public static IEnumerable<string> KindsIn(NamedDiff run) =>
        run.Diff.Rows.SelectMany(row => row.Lines).Select(line => line.Kind);

    private static List<List<ChangedSnapshot>> GroupIfFew<T>(List<ChangedSnapshot> some, Func<string, T> groupOf)
    {
        var groups = some.GroupBy(snapshot => groupOf(snapshot.Case.Fixture.Name)).ToList();
        return groups.Count > MostQuestions ? [some] : groups.ConvertAll(group => group.ToList());
    }

    /// <summary>Fixtures whose diffs share a kind of line go together, so that each kind is counted and shown once.</summary>
    private static Func<string, int> FindRelatives(List<ChangedSnapshot> edited)
    {
        List<(HashSet<string> Fixtures, HashSet<string> Kinds)> families = [];
        foreach (var diffs in edited.SelectMany(snapshot => snapshot.Diffs).GroupBy(run => run.Case.Fixture.Name))
        {
            HashSet<string> fixtures = [diffs.Key];
            HashSet<string> kinds = [.. diffs.SelectMany(KindsIn)];
            foreach (var family in families.FindAll(family => family.Kinds.Overlaps(kinds)))
            {
                fixtures.UnionWith(family.Fixtures);
                kinds.UnionWith(family.Kinds);
                families.Remove(family);
            }

            families.Add((fixtures, kinds));
        }

        return fixture => families.FindIndex(family => family.Fixtures.Contains(fixture));
    }
}
