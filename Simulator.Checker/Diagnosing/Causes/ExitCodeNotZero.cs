namespace PagingSim.Checker.Diagnosing.Causes;

/// <summary>The program is right but for its exit code.</summary>
internal sealed class ExitCodeNotZero : ICurableCause
{
    public string Name => "exit-code";

    public IEnumerable<Change> Propose(Trial failure)
    {
        if (failure.EndedNormally && failure.Run.ExitCode != 0)
        {
            yield return theory => theory with { AllowsExitCode = true };
        }
    }
}
