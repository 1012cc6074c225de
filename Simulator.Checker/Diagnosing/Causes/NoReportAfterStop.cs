namespace PagingSim.Checker.Diagnosing.Causes;

internal sealed class NoReportAfterStop() : Misreading("no-report-after-stop")
{
    protected override IEnumerable<Func<Reading, Reading>> Forms =>
        [reading => reading with { OmitsReportAfterStop = true }];
}
