using PagingSim.Checker.Building;

namespace PagingSim.Checker.Diagnosing.Causes;

/// <summary>The program works when <c>malloc</c> gives zeros.</summary>
internal sealed class DirtyHeap() : Cause("dirty-heap", Method.Setting)
{
    public override IEnumerable<Remedy> Propose(Trial failure) =>
        When(Conditions.CanFillHeap && failure.Theory.Conditions.Heap == Fill.Pattern, theory =>
            theory with
            {
                Conditions = theory.Conditions with { Heap = Fill.Zeros },
            }
        );

    public override bool ShowsBesideAnother(Trial before, Trial after) => Lessens(before, after);
}
