namespace PagingSim.Checker.Diagnosing.Causes;

internal sealed class RunsOnAfterStop() : Misreading("runs-on-after-stop")
{
    protected override IEnumerable<Func<Reading, Reading>> Forms =>
        Enum.GetValues<AfterFailure>()
            .Skip(1)
            .SelectMany<AfterFailure, Func<Reading, Reading>>(after =>
                [
                    reading => reading with { AfterFailure = after },
                    reading => reading with { AfterFailure = after, ReportsEachFailure = true },
                ]
            );
}
