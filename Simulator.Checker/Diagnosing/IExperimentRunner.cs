using PagingSim.Checker.Building;
using PagingSim.Checker.Judging;
using PagingSim.Checker.Running;

namespace PagingSim.Checker.Diagnosing;

/// <summary>All that the diagnosis can do with a program.</summary>
internal interface IExperimentRunner
{
    /// <summary>Returns null when the program cannot be had under these conditions.</summary>
    Task<Observation?> Run(byte[] input, Conditions conditions);
}

/// <summary>A run, and in a sanitized build the errors that the sanitizer reported, in their order.</summary>
internal sealed record Observation(Execution Run)
{
    public IReadOnlyList<SourceError> Errors { get; init; } = [];

    /// <summary>It met a shortened time limit, and might have ended in another way within the whole one.</summary>
    public bool WasCutShort { get; init; }
}
