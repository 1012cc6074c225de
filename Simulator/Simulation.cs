namespace PagingSim;

/// <summary>Runs a workload under demand paging with no replacement.</summary>
public static class Simulation
{
    /// <summary>Runs the workload and keeps only its final state.</summary>
    /// <exception cref="WorkloadException">The geometry has more pages than the part's tables can map.</exception>
    public static RunResult Run(Workload workload, Part part) => Run(workload, part, accesses: null);

    /// <summary>Runs the workload and records every access.</summary>
    /// <exception cref="WorkloadException">The geometry has more pages than the part's tables can map.</exception>
    public static TracedRun Trace(Workload workload, Part part)
    {
        List<Access> accesses = [];
        var result = Run(workload, part, accesses);
        return new TracedRun(workload, [.. accesses], result);
    }

    private static RunResult Run(Workload workload, Part part, List<Access>? accesses)
    {
        var geometry = workload.Geometry.CheckedFor(part);
        var layout = TableLayout.For(geometry, part);
        var memory = new PhysicalMemory(geometry);
        var processes = workload
            .Processes.OrderBy(input => input.Pid)
            .Select(input => new RunningProcess(input, layout, memory))
            .ToArray();

        var ending = processes.All(process => process.IsLoaded)
            ? Scheduler.RunToEnd(processes, layout, memory, accesses)
            : Ending.Load;
        return new RunResult(part, ending, [.. processes.Select(process => process.ToResult())]);
    }
}
