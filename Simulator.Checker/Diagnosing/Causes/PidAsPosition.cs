using PagingSim.Checker.Cases;

namespace PagingSim.Checker.Diagnosing.Causes;

/// <summary>It is the gap that matters: the same processes pass when they are renumbered.</summary>
internal sealed class PidAsPosition : IStepCause
{
    public string Name => "pid-as-position";

    public Step Step => Step.PidGaps;

    public IEnumerable<Workload> Controls(Workload failing) => [failing.Renumber()];
}
