using PagingSim.Checker.Running;

namespace PagingSim.Checker.Diagnosing.Causes;

/// <summary>The program is stopped for printing too much, on either stream.</summary>
internal sealed class EndlessOutput : IVisibleCause
{
    public string Name => "endless-output";

    public Task<Finding?> See(Lab lab, Trial failure)
    {
        Fact[] facts = failure.Run.RepeatedLine is { } line ? [new Fact(FactKind.RepeatedLine, line)] : [];
        return Task.FromResult(
            failure.Run.StoppedFor switch
            {
                Ruling.FloodedOutput => new Finding(Name, facts),
                Ruling.FloodedError => new Finding($"{Name}.stderr", facts),
                _ => null,
            }
        );
    }
}
