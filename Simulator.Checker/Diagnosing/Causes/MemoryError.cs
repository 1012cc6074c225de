namespace PagingSim.Checker.Diagnosing.Causes;

/// <summary>The sanitizer reports an overrun, a bad free or a bad pointer on the failing input.</summary>
internal sealed class MemoryError : IVisibleCause
{
    public const string Id = "memory-error";

    public string Name => Id;

    public async Task<Sighting?> See(Lab lab, Trial failure) =>
        await lab.FindError(failure) is { IsMemoryError: true } ? new Sighting(Name) : null;
}
