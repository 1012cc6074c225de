namespace PagingSim.Checker.Diagnosing.Causes;

/// <summary>The access that finds no frame is added to a process's counters, to the total, or to both.</summary>
internal sealed class CountsFailedAccess : ICurableCause
{
    public string Name => "counts-failed-access";

    private static readonly Counts[] Additions = [new(0, 0, 1), new(0, 1, 0), new(0, 1, 1), new(1, 1, 0), new(1, 1, 1)];

    private static IEnumerable<(Counts Process, Counts Total)> Forms =>
        Additions.SelectMany(added => new[] { (added, added), (added, default), (default, added) });

    public IEnumerable<Change> Propose(Trial failure)
    {
        foreach (var form in Forms)
        {
            yield return Theory.Misreading(reading => reading with { FailedAccess = form });
        }
    }
}
