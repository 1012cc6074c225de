namespace PagingSim.Generator.Review;

/// <summary>Snapshots that are accepted or rejected together, and every edit in them.</summary>
/// <param name="snapshots">Those of this change.</param>
/// <param name="all">Those of all changes.</param>
internal sealed class Change(List<ChangedSnapshot> snapshots, List<ChangedSnapshot> all)
{
    // Nearly every snapshot can have a mix of edits of its own, and nobody can answer a hundred questions.
    private const int MostQuestions = 5;

    // One number can change by hundreds of different amounts.
    private const int MostAmounts = 3;

    public IReadOnlyList<ChangedSnapshot> Snapshots => snapshots;

    public List<Comparison> ChangedRuns { get; } = [.. snapshots.SelectMany(ChangedRunsOf)];

    public bool IsBesideChangedRuns => all.SelectMany(ChangedRunsOf).Any();

    /// <summary>Each kind of edit, with the lines that have it. The rarest comes last, so it stays on the screen.</summary>
    public List<List<Occurrence>> Kinds { get; } =
    [
        .. snapshots
            .SelectMany(OccurrencesOf)
            .GroupBy(occurrence => occurrence.Edit with { Growth = null })
            .SelectMany(SplitIfFewAmounts)
            .OrderByDescending(kind => kind.Count),
    ];

    /// <summary>The changed runs are one change. Other snapshots go with those that have the same edits, or the same new fixture.</summary>
    public static List<Change> Group(List<ChangedSnapshot> snapshots)
    {
        var otherRuns = snapshots.FindAll(snapshot => ChangedRunsOf(snapshot).Any());
        var added = snapshots.FindAll(snapshot => snapshot.IsNew);
        List<List<ChangedSnapshot>> groups =
        [
            otherRuns,
            .. GroupIfFew([.. snapshots.Except(otherRuns).Except(added)], EditsOf),
            .. GroupIfFew(added, snapshot => snapshot.Case.Fixture.Name),
        ];
        return [.. groups.Where(group => group.Count > 0).Select(group => new Change(group, snapshots))];
    }

    /// <summary>Every line that has one of these edits, in the other changes too.</summary>
    public List<Occurrence> Everywhere(List<Occurrence> kind)
    {
        var edits = kind.Select(occurrence => occurrence.Edit).ToHashSet();
        return [.. all.SelectMany(OccurrencesOf).Where(occurrence => edits.Contains(occurrence.Edit))];
    }

    private static IEnumerable<Comparison> ChangedRunsOf(ChangedSnapshot snapshot) =>
        snapshot.Comparisons.Where(comparison => comparison.FirstDifference is not null);

    private static IEnumerable<Occurrence> OccurrencesOf(ChangedSnapshot snapshot) =>
        snapshot.Comparisons.SelectMany(comparison => comparison.Occurrences);

    private static List<List<Occurrence>> SplitIfFewAmounts(IEnumerable<Occurrence> alike)
    {
        var amounts = alike.GroupBy(occurrence => occurrence.Edit.Growth).Select(amount => amount.ToList()).ToList();
        return amounts.Count > MostAmounts
            ?
            [
                [.. alike],
            ]
            : amounts;
    }

    private static List<List<ChangedSnapshot>> GroupIfFew(List<ChangedSnapshot> some, Func<ChangedSnapshot, string> key)
    {
        var groups = some.GroupBy(key).Select(group => group.ToList()).ToList();
        return groups.Count > MostQuestions ? [some] : groups;
    }

    private static string EditsOf(ChangedSnapshot snapshot)
    {
        var edits = OccurrencesOf(snapshot).Select(occurrence => occurrence.Edit).Distinct();
        return string.Join('\n', edits.Select(edit => edit.ToString()).Order(StringComparer.Ordinal));
    }
}
