namespace PagingSim.Checker.Diagnosing.Causes;

/// <summary>An overrun, a bad free or a bad pointer makes the program crash, or changes what it prints.</summary>
internal sealed class MemoryError : IVisibleCause
{
    public const string Id = "memory-error";

    public string Name => Id;

    public async Task<Finding?> See(Lab lab, Trial failure) =>
        await lab.FindError(failure) is { IsMemoryError: true } ? new Finding(Name) : null;
}
