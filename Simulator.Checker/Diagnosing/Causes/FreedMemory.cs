using PagingSim.Checker.Building;

namespace PagingSim.Checker.Diagnosing.Causes;

/// <summary>Zeros from <c>malloc</c> do not help, but leaving freed memory as it was does.</summary>
internal sealed class FreedMemory() : Cause("freed-memory", Method.Setting)
{
    public override IEnumerable<Remedy> Propose(Trial failure) =>
        When(Conditions.CanFillHeap && failure.Theory.Conditions.Heap != Fill.None, theory =>
            theory with
            {
                Conditions = theory.Conditions with { Heap = Fill.None },
            }
        );

    public override async Task<bool> Confirm(Lab lab, Trial before, Trial after) =>
        !await lab.Passes(
            before.Workload,
            before.Theory with
            {
                Conditions = before.Theory.Conditions with { Heap = Fill.Zeros },
            }
        );
}
