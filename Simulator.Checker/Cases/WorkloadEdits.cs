namespace PagingSim.Checker.Cases;

/// <summary>Questions about a workload, and copies of it with one thing changed.</summary>
internal static class WorkloadEdits
{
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

    public static Workload WithSequences(this Workload workload, IEnumerable<IEnumerable<byte>> sequences) =>
        workload.WithProcesses(
            sequences.Select((pages, pid) => new ProcessInput(pid, [.. pages.Take(ProcessInput.MaxLength)]))
        );

    public static Workload Renumber(this Workload workload, int first = 0) =>
        workload.WithProcesses(
            workload.Processes.Select((process, position) => new ProcessInput(first + position, process.Pages))
        );

    /// <summary>Adds a process with one reference for each missing PID.</summary>
    public static Workload FillGaps(this Workload workload) =>
        workload.WithProcesses(
            Enumerable
                .Range(0, workload.Processes[^1].Pid + 1)
                .Select(pid =>
                    workload.Processes.FirstOrDefault(process => process.Pid == pid) ?? new ProcessInput(pid, [0])
                )
        );

    public static Workload Rewrite(this Workload workload, Func<ProcessInput, IEnumerable<byte>> pagesOf) =>
        workload.WithProcesses(
            workload.Processes.Select(process => new ProcessInput(
                process.Pid,
                [.. pagesOf(process).Take(ProcessInput.MaxLength)]
            ))
        );

    /// <summary>Every process makes one more reference, to its first page.</summary>
    public static Workload Lengthen(this Workload workload) =>
        workload.Rewrite(process => process.Pages.Add(process.Pages.FirstOrDefault()));

    /// <summary>Keeps the references that complete, and a number of further ones for each process.</summary>
    public static Workload CutAtTheStop(this Workload workload, Part part, int further = 0)
    {
        var done = Simulation
            .Run(workload, part)
            .Processes.ToDictionary(process => process.Pid, process => process.References);
        return workload.Rewrite(process => process.Pages.Take(done[process.Pid] + further));
    }
}
