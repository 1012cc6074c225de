namespace PagingSim.Checker.Diagnosing.Causes;

/// <summary>With <c>--trace</c>: the program is right, but prints no access.</summary>
internal sealed class NoTrace : ICurableCause
{
    public string Name => "no-trace";

    /// <summary>A trace that is missing only on some input is a wrong one.</summary>
    public static bool IsShownBy(Trial failure) => failure.Workload.IsOfTheFirstStep() && !failure.Traced.HasAccesses;

    public IEnumerable<Change> Propose(Trial failure)
    {
        if (failure.PassesButForItsTrace && IsShownBy(failure))
        {
            yield return theory => theory with { AllowsWrongTrace = true };
        }
    }
}
