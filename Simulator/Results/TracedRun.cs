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

    /// <summary>The state after the first accesses. It simulates them again, and ends as a run of only those would.</summary>
    /// <param name="accesses">How many of <see cref="Accesses"/>. With 0, it is the state after loading.</param>
    /// <exception cref="ArgumentOutOfRangeException">The run has no such number of accesses.</exception>
    public RunResult After(int accesses)
    {
        var made = Accesses[..accesses].ToLookup(access => access.Pid, access => (byte)access.Page);
        var processes = Workload.Processes.Select(input => new ProcessInput(input.Pid, [.. made[input.Pid]]));
        return Simulation.Run(new Workload(processes, Workload.Header), Result.Part);
    }
}
