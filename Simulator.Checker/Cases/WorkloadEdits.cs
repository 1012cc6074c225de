namespace PagingSim.Checker.Cases;

/// <summary>Questions about a workload, and copies of it with one thing changed.</summary>
internal static class WorkloadEdits
{
    /// <summary>Processes with these sequences, and PIDs from 0.</summary>
    public static Workload Of(params IEnumerable<IEnumerable<byte>> sequences) =>
        new(sequences.Select((pages, pid) => new ProcessInput(pid, [.. pages])));

    public static (int References, int Processes) Size(this Workload workload) =>
        (workload.Processes.Sum(process => process.Pages.Length), workload.Processes.Length);

    public static bool HasGaps(this Workload workload) =>
        workload.Processes.Any(process => process.Pid >= workload.Processes.Length);

    public static bool HasLastPid(this Workload workload) =>
        workload.Processes.Any(process => process.Pid == ProcessInput.MaxPid);

    public static bool HasEmptyProcess(this Workload workload) =>
        workload.Processes.Any(process => process.Pages.IsEmpty);

    public static Workload WithProcesses(this Workload workload, IEnumerable<ProcessInput> processes) =>
        new(processes, workload.Header);

    public static Workload On(this Workload workload, Geometry geometry) => new(workload.Processes, geometry);

    /// <summary>Gives the processes the PIDs 0, 1, 2 and so on.</summary>
    public static Workload Renumber(this Workload workload) =>
        workload.WithProcesses(
            workload.Processes.Select((process, position) => new ProcessInput(position, process.Pages))
        );

    public static Workload Rewrite(this Workload workload, Func<ProcessInput, IEnumerable<byte>> pagesOf) =>
        workload.WithProcesses(
            workload.Processes.Select(process => new ProcessInput(process.Pid, [.. pagesOf(process)]))
        );

    /// <summary>Keeps the first references, in the order in which the processes take their turns.</summary>
    public static Workload FirstAccesses(this Workload workload, int count)
    {
        var inTurn =
            from process in workload.Processes
            from reference in process.Pages.Index()
            orderby reference.Index, process.Pid
            select process.Pid;
        var kept = inTurn.Take(count).ToList();
        return workload.Rewrite(process => process.Pages.Take(kept.Count(pid => pid == process.Pid)));
    }
}
