using PagingSim.Generator.Fixtures;

namespace PagingSim.Generator.Review;

/// <summary>How the approved snapshots differ from those of an earlier revision.</summary>
/// <param name="Snapshots">The snapshots that differ or are new. A renamed one is compared with the one of its old name.</param>
/// <param name="Added">The fixtures that had no snapshot then.</param>
/// <param name="Removed">The fixtures that are gone. Where only a snapshot is gone, its name, such as <c>3-1/test3</c>.</param>
/// <param name="OldNames">For each renamed fixture, the name that it had.</param>
internal sealed record PastChanges(
    List<ChangedSnapshot> Snapshots,
    List<string> Added,
    List<string> Removed,
    Dictionary<string, string> OldNames
)
{
    public bool IsEmpty => Snapshots.Count + Removed.Count + OldNames.Count == 0;

    /// <param name="folder">The working tree's fixtures.</param>
    /// <param name="past">The earlier snapshots, by names such as <c>3-1/test3</c>.</param>
    public static PastChanges Find(FixtureFolder folder, IReadOnlyDictionary<string, string> past)
    {
        var files = new SnapshotFolder(folder);
        var pastFixtures = past.ToLookup(
            snapshot => GoldenCase.FixtureNameIn(snapshot.Key),
            snapshot => snapshot.Value
        );
        var gone = pastFixtures.Select(fixture => fixture.Key).Except(folder.Fixtures.Select(fixture => fixture.Name));
        var changes = new PastChanges([], [], Removed: [.. gone.Order(StringComparer.Ordinal)], []);

        foreach (var fixture in folder.Fixtures)
        {
            if (!pastFixtures.Contains(fixture.Name))
            {
                changes.AddOrRename(fixture, pastFixtures);
            }

            string oldName = changes.OldNames.GetValueOrDefault(fixture.Name, fixture.Name);
            foreach (var goldenCase in GoldenCase.Of(fixture))
            {
                string? before = past.GetValueOrDefault(GoldenCase.NameOf(goldenCase.Part, oldName));
                changes.Compare(goldenCase, before, files.Approved(goldenCase));
            }
        }

        return changes;
    }

    /// <summary>A fixture that has the input of one that is gone was renamed.</summary>
    private void AddOrRename(Fixture fixture, ILookup<string, string> pastFixtures)
    {
        if (Removed.Find(name => pastFixtures[name].Any(text => ListedInput.Is(text, fixture.Workload))) is { } oldName)
        {
            Removed.Remove(oldName);
            OldNames[fixture.Name] = oldName;
        }
        else
        {
            Added.Add(fixture.Name);
        }
    }

    private void Compare(GoldenCase goldenCase, string? before, string? after)
    {
        if (before == after)
        {
            return;
        }

        if (after is null)
        {
            Removed.Add(goldenCase.Name);
        }
        else
        {
            Snapshots.Add(new ChangedSnapshot(goldenCase, before, after));
        }
    }
}
