using PagingSim.Checker.Predicting;

namespace PagingSim.Checker.Causes;

internal sealed class NoReportAfterStop() : Misreading("no-report-after-stop")
{
    protected override IEnumerable<Func<Reading, Reading>> Forms =>
        [reading => reading with { OmitsReportAfterStop = true }];
}
