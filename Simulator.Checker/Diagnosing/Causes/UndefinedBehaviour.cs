namespace PagingSim.Checker.Diagnosing.Causes;

/// <summary>The program works when it is not optimised.</summary>
internal sealed class UndefinedBehaviour() : Cause("undefined-behaviour", Method.Build)
{
    public override IEnumerable<Remedy> Propose(Trial failure) =>
        When(failure.Theory.Conditions.Flavour.IsOptimised, theory =>
            theory with
            {
                Conditions = theory.Conditions with
                {
                    Flavour = theory.Conditions.Flavour with { IsOptimised = false },
                },
            }
        );
}
