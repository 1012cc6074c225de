namespace PagingSim.Generator.Review;

/// <summary>Sums up edits that leave the run as it was: every kind, with its count and some examples.</summary>
internal static class EditSummary
{
    // Each example takes three lines. With this many, a usual change and the end of a test run fit in 40 rows.
    private const int ExamplesInAll = 6;
    private const int MostOfOneKind = 3;

    public static List<string> Lines(Change change)
    {
        // One more fault changes two numbers of the same line, and one example shows both.
        var groups = change.Kinds.GroupBy(PlacesOf).ToList();
        int mostExamples = change.IsBesideChangedRuns ? 1 : ExamplesInAll / Math.Max(groups.Count, 1);
        return [.. groups.SelectMany(group => Describe(change, [.. group], mostExamples))];
    }

    private static string PlacesOf(List<Occurrence> kind) => string.Join(' ', kind.Select(PlaceOf));

    private static string PlaceOf(Occurrence occurrence) => $"{occurrence.Comparison.Name}, {occurrence.Line.Place}";

    private static string NameOf(List<Occurrence> kind) => Edit.Describe(kind.Select(occurrence => occurrence.Edit));

    /// <summary>Such as "access line", when all are of one role.</summary>
    private static string NounFor(List<Occurrence> lines) =>
        lines.Select(occurrence => occurrence.Line.Identity?.Role).Distinct().ToList() is [{ } role]
            ? $"{role.ToString().ToLowerInvariant()} line"
            : "line";

    /// <summary>Describes kinds of edit that are all in the same lines.</summary>
    private static List<string> Describe(Change change, List<List<Occurrence>> kinds, int mostExamples)
    {
        var lines = kinds[0].DistinctBy(PlaceOf).ToList();
        int snapshots = lines.DistinctBy(occurrence => occurrence.Comparison.Case.Name).Count();
        List<string> said =
        [
            $"{NameOf(kinds[0])}: {Phrases.Count(lines.Count, NounFor(lines))} in {Phrases.Count(snapshots, "snapshot")}",
            .. kinds.Skip(1).Select(kind => $"{NameOf(kind)}: in the same {(lines.Count == 1 ? "line" : "lines")}"),
        ];

        // The later lines of a changed run are not compared, so nobody knows whether they have this edit too.
        if (!change.IsBesideChangedRuns && Traits.SharedBy(change.Everywhere(kinds[0])) is [_, ..] shared)
        {
            said.Add($"All are {Phrases.All(shared)}.");
        }

        // The least and the greatest amount are always shown. Two more are far apart, and so in other runs.
        var extremes = kinds.SelectMany(Extremes).DistinctBy(PlaceOf).ToList();
        var examples = extremes.Concat([lines[^1], lines[lines.Count / 2]]).DistinctBy(PlaceOf);
        foreach (var example in examples.Take(Math.Max(Math.Min(mostExamples, MostOfOneKind), extremes.Count)))
        {
            said.AddRange([$"@@ {PlaceOf(example)}", .. example.Line.Show()]);
        }

        return said;
    }

    private static Occurrence[] Extremes(List<Occurrence> kind)
    {
        var byGrowth = kind.DistinctBy(occurrence => occurrence.Edit).OrderBy(occurrence => occurrence.Edit.Growth);
        return [byGrowth.First(), byGrowth.Last()];
    }
}
