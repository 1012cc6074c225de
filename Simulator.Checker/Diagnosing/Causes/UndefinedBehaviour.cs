namespace PagingSim.Checker.Diagnosing.Causes;

/// <summary>The program works when it is not optimised.</summary>
internal sealed class UndefinedBehaviour : ICurableCause
{
    public string Name => "undefined-behaviour";

    public IEnumerable<Change> Propose(Trial failure) =>
        [theory => theory.WithBuild(theory.Conditions.Build with { IsOptimised = false })];

    public Task<bool> IsWorthTrying(Lab lab, Trial failure) => OtherBuild.MayHelp(lab, failure);
}
