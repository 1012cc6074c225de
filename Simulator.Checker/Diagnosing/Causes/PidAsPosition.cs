using PagingSim.Checker.Cases;

namespace PagingSim.Checker.Diagnosing.Causes;

internal sealed class PidAsPosition() : Cause("pid-as-position", Method.Input)
{
    public override IEnumerable<Remedy> Propose(Trial failure) =>
        When(failure.Workload.HasGaps(), theory => theory.Repair(workload => workload.Renumber()));

    // It is the gap that matters and not the number: the same PIDs pass when the gaps are filled, or the lowest gap fails too.
    public override async Task<bool> Confirm(Lab lab, Trial before, Trial after) =>
        await lab.Passes(before.Workload.FillGaps(), before.Theory)
        || (before.Workload.HasLastPid() && !await lab.Passes(before.Workload.Renumber(first: 1), before.Theory));
}
