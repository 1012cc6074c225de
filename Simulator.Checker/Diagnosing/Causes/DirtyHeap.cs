using PagingSim.Checker.Building;

namespace PagingSim.Checker.Diagnosing.Causes;

/// <summary>The program works when <c>malloc</c> gives zeros.</summary>
internal sealed class DirtyHeap : ICurableCause
{
    public const string Id = "dirty-heap";

    public string Name => Id;

    public IEnumerable<Change> Propose(Trial failure) => [theory => theory.WithHeap(Fill.Zeros)];

    // Zeros may also hide an overrun. Under the sanitizer, only a block's own bytes change with the fill.
    public async Task<bool> Control(Lab lab, Trial failure, Theory cured)
    {
        if (await lab.Sanitize(failure) is not { Errors: [_, ..] } zeros)
        {
            return true;
        }

        var filled = await lab.Observe(failure, failure.Theory.Conditions with { Build = Conditions.Sanitized.Build });
        return filled?.Run.Output != zeros.Run.Output;
    }
}
