namespace PagingSim.Checker.Diagnosing.Causes;

/// <summary>The program goes on in some way after an allocation has failed.</summary>
internal sealed class RunsOnAfterStop : ICurableCause
{
    public string Name => "runs-on-after-stop";

    public IEnumerable<Change> Propose(Trial failure)
    {
        foreach (var after in Enum.GetValues<AfterFailure>())
        {
            yield return Theory.Misreading(reading => reading with { AfterFailure = after });
            yield return Theory.Misreading(reading => reading with { AfterFailure = after, ReportsEachFailure = true });
        }
    }
}
