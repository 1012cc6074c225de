namespace PagingSim.Checker.Diagnosing.Causes;

/// <summary>The program works when it is not optimised.</summary>
internal sealed class UndefinedBehaviour : ICurableCause
{
    public const string Id = "undefined-behaviour";

    public string Name => Id;

    public IEnumerable<Change> Propose(Trial failure) =>
        [theory => theory.WithBuild(theory.Conditions.Build with { IsOptimised = false })];

    public Task<bool> IsWorthTrying(Lab lab, Trial failure) => OtherBuild.MayHelp(lab, failure);
}
