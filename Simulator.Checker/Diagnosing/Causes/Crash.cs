namespace PagingSim.Checker.Diagnosing.Causes;

/// <summary>The program is killed by a signal, with no memory error before it.</summary>
internal sealed class Crash : IVisibleCause
{
    public const string Id = "crash";

    public string Name => Id;

    public Task<Finding?> See(Lab lab, Trial failure) =>
        Task.FromResult(failure.Run.Crashed ? new Finding(Name) : null);
}
