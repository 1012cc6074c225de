namespace PagingSim;

/// <summary>A run with every access recorded.</summary>
public sealed class TracedRun
{
    internal TracedRun(Workload workload, ImmutableArray<Access> accesses, RunResult result) =>
        (Workload, Accesses, Result) = (workload, accesses, result);

    /// <summary>What was run.</summary>
    public Workload Workload { get; }

    /// <summary>The accesses in the order that they ran. An access that found no free frame is the last.</summary>
    public ImmutableArray<Access> Accesses { get; }

    /// <summary>The state in which the run ended.</summary>
    public RunResult Result { get; }
}
