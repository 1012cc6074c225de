using PagingSim.Generator.Model;

namespace PagingSim.Generator.Fixtures;

/// <summary>How one manifest differs from another, in everything but its layout and its comments.</summary>
internal sealed class ManifestChanges
{
    private readonly ImmutableArray<Fixture> before;
    private readonly ImmutableArray<Fixture> after;
    private readonly Dictionary<Fixture, Fixture> earlierSelves = [];

    public ManifestChanges(Manifest oldManifest, Manifest newManifest)
    {
        (before, after) = (oldManifest.Fixtures, newManifest.Fixtures);
        NewHeader = oldManifest.HasHeader == newManifest.HasHeader ? null : newManifest.HasHeader;
        var gone = before.ExceptBy(after.Select(fixture => fixture.Name), fixture => fixture.Name).ToList();
        foreach (var fixture in after)
        {
            // A fixture that has the input of one that is gone was renamed.
            var old = before.FirstOrDefault(other => other.Name == fixture.Name)
                ?? gone.Find(other => other.Workload.IsTheSameAs(fixture.Workload));
            if (old is not null)
            {
                earlierSelves[fixture] = old;
                gone.Remove(old);
            }
        }
    }

    /// <summary>Null when the edition stays.</summary>
    public bool? NewHeader { get; }

    /// <summary>What differs between two entries besides their names, a phrase for each key.</summary>
    public static IEnumerable<string> Differences(Fixture old, Fixture now)
    {
        var values = Values(old).Zip(Values(now));
        foreach (var (oldValue, newValue) in values.Where(pair => pair.First != pair.Second))
        {
            yield return $"\"{oldValue.Key}\" changes from {oldValue.Value} to {newValue.Value}";
        }

        if (old.Seed is null && now.Seed is null && !old.Workload.IsTheSameAs(now.Workload))
        {
            yield return "The listing changes";
        }
    }

    public string OldNameOf(Fixture fixture) => earlierSelves.GetValueOrDefault(fixture, fixture).Name;

    /// <summary>Each change, with the names of the fixtures that it concerns.</summary>
    public ILookup<string, string> All()
    {
        List<(string Change, string Name)> changes = [];
        foreach (var fixture in after)
        {
            if (!earlierSelves.TryGetValue(fixture, out var old))
            {
                string course = fixture.IsFromCourse ? ", as the course's own" : "";
                changes.Add(($"Added, {Grade(fixture)}{course}", fixture.Name));
                continue;
            }

            if (old.Name != fixture.Name)
            {
                changes.Add(($"{old.Name} is renamed", fixture.Name));
            }

            changes.AddRange(Differences(old, fixture).Select(difference => (difference, fixture.Name)));
        }

        var kept = after.Where(earlierSelves.ContainsKey).Select(fixture => earlierSelves[fixture]).ToList();
        changes.AddRange(before.Except(kept).Select(fixture => ($"Removed, {Grade(fixture)}", fixture.Name)));

        var moved = kept.Zip(before.Intersect(kept)).Where(pair => pair.First != pair.Second);
        changes.AddRange(moved.Take(1).Select(pair => ("The order changes, starting with", pair.First.Name)));
        return changes.ToLookup(item => item.Change, item => item.Name);
    }

    private static string Grade(Fixture fixture) => fixture.IsGraded ? "graded" : "not graded";

    private static (string Key, string Value)[] Values(Fixture fixture) =>
        [
            ("graded", fixture.IsGraded ? "true" : "false"),
            ("course", fixture.IsFromCourse ? "true" : "false"),
            ("endings", ManifestEntry.Endings(fixture)),
            ("purpose", $"\"{fixture.Purpose}\""),
            ("source", ManifestEntry.SeededSource(fixture) ?? "a listing"),
        ];
}
