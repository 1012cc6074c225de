using PagingSim.Checker.Cases;

namespace PagingSim.Checker.Diagnosing.Causes;

internal sealed class TenthProcess() : Cause("tenth-process", Method.Input)
{
    private const int Nine = ProcessInput.MaxPid;

    public override IEnumerable<Remedy> Propose(Trial failure) =>
        When(failure.Workload.HasLastPid(), theory => theory.Repair(WithoutLastPid));

    public override async Task<bool> Confirm(Lab lab, Trial before, Trial after)
    {
        // An array of nine that is indexed by PID fails on PID 9 alone, and then on ten processes too.
        var all = before.Workload.Processes;
        if (all.Length <= Nine)
        {
            return !await lab.Passes(before.Workload.FillGaps(), before.Theory);
        }

        // Dropping a process also drops its load, so nine must pass with that load too.
        return before.Ending == Ending.Fits
            && await lab.Passes(
                after.Workload.Rewrite(process =>
                    process.Pid == Nine - 1 ? [.. process.Pages, .. all[Nine].Pages] : process.Pages
                ),
                before.Theory
            );
    }

    private static Workload WithoutLastPid(Workload workload) =>
        workload.Processes.Length > Nine ? workload.WithProcesses(workload.Processes.Take(Nine))
        : workload.HasLastPid() ? workload.Renumber(first: Nine - workload.Processes.Length)
        : workload;
}
