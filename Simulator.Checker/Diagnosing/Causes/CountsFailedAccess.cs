namespace PagingSim.Checker.Diagnosing.Causes;

internal sealed class CountsFailedAccess() : Misreading("counts-failed-access")
{
    private static readonly Counts[] Additions = [new(0, 0, 1), new(0, 1, 0), new(0, 1, 1), new(1, 1, 0), new(1, 1, 1)];

    protected override IEnumerable<Func<Reading, Reading>> Forms =>
        Additions
            .SelectMany<Counts, (Counts, Counts)>(counts => [(counts, counts), (counts, default), (default, counts)])
            .Select<(Counts, Counts), Func<Reading, Reading>>(added =>
                reading => reading with { FailedAccess = added }
            );
}
