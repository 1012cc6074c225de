using PagingSim.Checker.Cases;

namespace PagingSim.Checker.Diagnosing.Causes;

internal sealed class EmptyProcess() : Cause("empty-process", Method.Input)
{
    public override IEnumerable<Remedy> Propose(Trial failure) =>
        When(failure.Workload.HasEmptyProcess(), theory =>
            theory.Repair(workload => workload.Rewrite(process => process.Pages.DefaultIfEmpty()))
        );

    // A program that cannot cope with unequal lengths would pass once they are evened out.
    public override Task<bool> Confirm(Lab lab, Trial before, Trial after) =>
        lab.Passes(before.Workload.Lengthen(), before.Theory);
}
