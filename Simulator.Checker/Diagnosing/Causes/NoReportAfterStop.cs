namespace PagingSim.Checker.Diagnosing.Causes;

/// <summary>The program says that memory has run out, and prints nothing more.</summary>
internal sealed class NoReportAfterStop : ICurableCause
{
    public string Name => "no-report-after-stop";

    public IEnumerable<Change> Propose(Trial failure) =>
        [Theory.Misreading(reading => reading with { OmitsReportAfterStop = true })];
}
