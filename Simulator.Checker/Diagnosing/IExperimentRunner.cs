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

/// <summary>A run, and in a sanitized build the first error that the sanitizer reported.</summary>
internal sealed record Observation(Execution Run, SourceError? Error = null);
