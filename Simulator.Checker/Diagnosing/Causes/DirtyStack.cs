using PagingSim.Checker.Building;

namespace PagingSim.Checker.Diagnosing.Causes;

/// <summary>The program works when its local variables start as zeros.</summary>
internal sealed class DirtyStack : ICurableCause
{
    public const string Id = "dirty-stack";

    public string Name => Id;

    public IEnumerable<Change> Propose(Trial failure) =>
        [theory => theory.WithBuild(theory.Conditions.Build with { Stack = Fill.Zeros })];

    public Task<bool> IsWorthTrying(Lab lab, Trial failure) => OtherBuild.MayHelp(lab, failure);
}
