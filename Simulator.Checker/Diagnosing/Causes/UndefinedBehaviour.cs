namespace PagingSim.Checker.Diagnosing.Causes;

/// <summary>The program works when it is not optimised.</summary>
internal sealed class UndefinedBehaviour() : Cause("undefined-behaviour", Method.Build)
{
    public override IEnumerable<Remedy> Propose(Trial failure) =>
        When(failure.Theory.Conditions.BuildOptions.IsOptimised, theory =>
            theory with
            {
                Conditions = theory.Conditions with
                {
                    BuildOptions = theory.Conditions.BuildOptions with { IsOptimised = false },
                },
            }
        );
}
