using PagingSim.Checker.Building;
using PagingSim.Checker.Running;

namespace PagingSim.Checker.Diagnosing.Causes;

/// <summary>The program is stopped at the memory limit, which its heap or its stack has reached.</summary>
internal sealed class MemoryLimit : IVisibleCause
{
    /// <summary>The advice for memory that is reserved, and never used.</summary>
    public const string Reserved = "memory-limit.reserved";

    public string Name => "memory-limit";

    public Task<bool> VoidsExperiments(Lab lab, Trial failure) => Task.FromResult(failure.Run.ReservedTooMuch);

    public async Task<Finding?> See(Lab lab, Trial failure)
    {
        if (failure.Run.StoppedFor != Ruling.MemoryLimit)
        {
            return null;
        }

        if (failure.Run.ReservedTooMuch)
        {
            return new Finding(Reserved);
        }

        var small = failure.Theory.Conditions with { HasSmallStack = true };
        if (await lab.Observe(failure, small) is not { Run.Crashed: true })
        {
            return new Finding(Name);
        }

        var overflow = await lab.Observe(failure, small with { Build = Conditions.Sanitized.Build });
        return new Finding($"{Name}.stack") { Error = overflow?.Errors is [.., var last] ? last : null };
    }
}
