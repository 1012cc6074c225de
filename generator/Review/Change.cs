namespace PagingSim.Generator.Review;

/// <summary>Snapshots that are accepted or rejected together, and every edit in them.</summary>
/// <param name="snapshots">Those of this change.</param>
/// <param name="all">Those of all changes.</param>
internal sealed class Change(List<ChangedSnapshot> snapshots, List<ChangedSnapshot> all)
{
    // A changed paging rule gives nearly every snapshot a mix of edits of its own, and nobody can answer a hundred questions.
    private const int MostQuestions = 5;

    // When frames are handed out in another order, one number changes by hundreds of different amounts.
    private const int MostAmounts = 3;

    public IReadOnlyList<ChangedSnapshot> Snapshots => snapshots;

    /// <summary>Every line that has one of these edits, in the other changes too.</summary>
    public List<Occurrence> Everywhere(List<Occurrence> kind)
    {
        var edits = kind.Select(occurrence => occurrence.Edit).ToHashSet();
        return
        [
            .. all.SelectMany(snapshot => snapshot.Occurrences).Where(occurrence => edits.Contains(occurrence.Edit)),
        ];
    }

    /// <summary>Puts the snapshots that have the same edits together. A new fixture stands alone.</summary>
    public static List<Change> Group(List<ChangedSnapshot> snapshots)
    {
        var changed = snapshots.FindAll(snapshot => !snapshot.IsNew);
        var added = snapshots.FindAll(snapshot => snapshot.IsNew);
        return [.. GroupIfFew(changed, EditsOf), .. GroupIfFew(added, snapshot => snapshot.Case.Fixture.Name)];
    }

    /// <summary>Each kind of edit, with the lines that have it. The rarest comes last, so it stays on the screen.</summary>
    public List<List<Occurrence>> Kinds()
    {
        List<List<Occurrence>> kinds = [];
        var occurrences = snapshots.SelectMany(snapshot => snapshot.Occurrences);
        foreach (var place in occurrences.GroupBy(occurrence => occurrence.Kind))
        {
            var amounts = place.GroupBy(occurrence => occurrence.Edit.Growth).ToList();
            if (amounts.Count > MostAmounts)
            {
                kinds.Add([.. place]);
            }
            else
            {
                kinds.AddRange(amounts.Select(amount => amount.ToList()));
            }
        }

        return [.. kinds.OrderByDescending(kind => kind.Count)];
    }

    private static IEnumerable<Change> GroupIfFew(List<ChangedSnapshot> snapshots, Func<ChangedSnapshot, string> key)
    {
        var groups = snapshots.GroupBy(key).ToList();
        return groups.Count > MostQuestions
            ? [new Change(snapshots, snapshots)]
            : groups.Select(group => new Change([.. group], snapshots));
    }

    private static string EditsOf(ChangedSnapshot snapshot) =>
        string.Join(
            '\n',
            snapshot
                .Occurrences.Select(occurrence => occurrence.Edit)
                .Distinct()
                .Select(edit => edit.ToString())
                .Order(StringComparer.Ordinal)
        );
}
