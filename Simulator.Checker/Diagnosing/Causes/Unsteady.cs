using PagingSim.Checker.Judging;

namespace PagingSim.Checker.Diagnosing.Causes;

/// <summary>Two runs on one input differ.</summary>
internal sealed class Unsteady : IVisibleCause
{
    public const string Id = "unsteady";

    public string Name => Id;

    // If the report differs from run to run, a lucky run with a heap of zeros would look like proof of dirty-heap.
    public Task<bool> VoidsExperiments(Lab lab, Trial failure) => lab.Varies(failure);

    public async Task<Finding?> See(Lab lab, Trial failure)
    {
        var repeats = await lab.Repeat(failure);
        if (repeats.Find(again => again.Passes) is { } pass)
        {
            return new Finding(Name, FirstLineThatDiffers(failure, pass));
        }

        return repeats.Find(again => !failure.DidTheSameAs(again.Run)) is { } other
            ? new Finding($"{Name}.output", FirstLineThatDiffers(failure, other))
            : null;
    }

    // A value that was never set, such as that of a missing return, may be steady on one input and not on the next.
    public bool MayFollowFrom(Bug earlier) =>
        earlier.Cause
            is UndefinedBehaviour.Id
                or DirtyHeap.Id
                or DirtyStack.Id
                or FreedMemory.Id
                or MemoryError.Id
                or Bug.Unexplained;

    // A crash loses buffered output, so only runs that ended normally are compared.
    private static Fact[] FirstLineThatDiffers(Trial one, Trial other)
    {
        bool areComparable = one.EndedNormally && other.EndedNormally;
        if (!areComparable || Difference.Find(other.Run.Output, OutputLines.All(one.Run.Output)) is not { } line)
        {
            return [];
        }

        return [new Fact(FactKind.RunsDiffer, line.LineNumber, line.Actual, line.Expected)];
    }
}
