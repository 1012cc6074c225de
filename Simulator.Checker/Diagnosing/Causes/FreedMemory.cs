using PagingSim.Checker.Building;
using PagingSim.Checker.Judging;

namespace PagingSim.Checker.Diagnosing.Causes;

/// <summary>The program uses a block after freeing it, and may work while freed memory is left as it was.</summary>
internal sealed class FreedMemory : ICurableCause, IVisibleCause
{
    public const string Id = "freed-memory";

    public string Name => Id;

    public IEnumerable<Change> Propose(Trial failure) => [theory => theory.WithHeap(Fill.None)];

    // Without our fill, new memory is mostly zeros too. A sanitizer, where there is one, settles it.
    public async Task<bool> Control(Lab lab, Trial failure, Theory cured)
    {
        if (await lab.Sanitize(failure) is { } sanitized)
        {
            return sanitized.Errors.Any(error => error.Kind == ErrorKind.UseAfterFree);
        }

        return !await lab.Passes(failure.Workload, cured.WithHeap(Fill.Zeros));
    }

    public async Task<Finding?> See(Lab lab, Trial failure) =>
        await lab.FindError(failure) is { Kind: ErrorKind.UseAfterFree } ? new Finding(Name) : null;
}
