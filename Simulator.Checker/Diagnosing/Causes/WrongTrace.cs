namespace PagingSim.Checker.Diagnosing.Causes;

/// <summary>With <c>--trace</c>: the program is right, but for the lines of its accesses.</summary>
internal sealed class WrongTrace : ICurableCause
{
    public string Name => "wrong-trace";

    public IEnumerable<Change> Propose(Trial failure)
    {
        if (failure.PassesButForItsTrace && !NoTrace.IsShownBy(failure))
        {
            yield return theory => theory with { AllowsWrongTrace = true };
        }
    }
}
