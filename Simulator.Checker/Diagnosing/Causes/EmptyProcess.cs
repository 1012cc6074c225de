using PagingSim.Checker.Cases;

namespace PagingSim.Checker.Diagnosing.Causes;

/// <summary>The same processes pass when each makes one more reference, which keeps their lengths uneven.</summary>
internal sealed class EmptyProcess : IStepCause
{
    public string Name => "empty-process";

    public Step Step => Step.EmptyProcess;

    public IEnumerable<Workload> Controls(Workload failing) =>
        [failing.Rewrite(process => process.Pages.Add(StepInputs.PlainPage))];
}
