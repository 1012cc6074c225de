namespace PagingSim.Checker.Diagnosing.Causes;

/// <summary>Two runs on one input differ.</summary>
internal sealed class Unsteady : IVisibleCause
{
    public const string Id = "unsteady";

    public string Name => Id;

    // A report that changes by itself would seem to answer to any remedy.
    public Task<bool> VoidsExperiments(Lab lab, Trial failure) => lab.Varies(failure);

    public async Task<Finding?> See(Lab lab, Trial failure)
    {
        var repeats = await lab.Repeat(failure);
        if (repeats.Exists(again => again.Passes))
        {
            return new Finding(Name);
        }
        return repeats.TrueForAll(again => failure.DidTheSameAs(again.Run)) ? null : new Finding($"{Name}.output");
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
}
