using PagingSim.Checker.Running;

namespace PagingSim.Checker.Diagnosing.Causes;

/// <summary>The program does not end, or a child keeps its output open.</summary>
internal sealed class Hangs : IVisibleCause
{
    public string Name => "hangs";

    public Task<Finding?> See(Lab lab, Trial failure) =>
        Task.FromResult(
            failure.Run.StoppedFor switch
            {
                Ruling.TimedOut => new Finding(Name),
                Ruling.LeftPipeOpen => new Finding($"{Name}.child"),
                _ => null,
            }
        );
}
