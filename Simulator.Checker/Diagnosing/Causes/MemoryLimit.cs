using PagingSim.Checker.Building;
using PagingSim.Checker.Running;

namespace PagingSim.Checker.Diagnosing.Causes;

/// <summary>The program is stopped at the memory limit, which its heap or its stack has reached.</summary>
internal sealed class MemoryLimit : IVisibleCause
{
    public string Name => "memory-limit";

    public async Task<Finding?> See(Lab lab, Trial failure)
    {
        if (failure.Run.StoppedFor != Ruling.MemoryLimit)
        {
            return null;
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
