namespace PagingSim.Checker.Diagnosing.Causes;

/// <summary>The program works when its input is a file instead of a pipe.</summary>
internal sealed class SeeksInput : ICurableCause
{
    public string Name => "seeks-input";

    public IEnumerable<Change> Propose(Trial failure)
    {
        if (failure.Workload.IsOfTheFirstStep())
        {
            yield return theory => theory with { Conditions = theory.Conditions with { InputIsFile = true } };
        }
    }
}
