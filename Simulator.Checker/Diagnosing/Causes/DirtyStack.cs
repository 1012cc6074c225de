using PagingSim.Checker.Building;

namespace PagingSim.Checker.Diagnosing.Causes;

/// <summary>The program works when its local variables start as zeros.</summary>
internal sealed class DirtyStack() : Cause("dirty-stack", Method.Build)
{
    public override IEnumerable<Remedy> Propose(Trial failure) =>
        When(failure.Theory.Conditions.BuildOptions.Stack == Fill.Pattern, theory =>
            theory with
            {
                Conditions = theory.Conditions with
                {
                    BuildOptions = theory.Conditions.BuildOptions with { Stack = Fill.Zeros },
                },
            }
        );

    public override bool ShowsBesideAnother(Trial before, Trial after) => Lessens(before, after);
}
