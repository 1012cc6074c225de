namespace PagingSim.Cli.View;

internal readonly record struct Counters(int Frames, int Faults, int References)
{
    public static Counters Of(ProcessResult process) => new(process.Frames, process.Faults, process.References);

    public static Counters Of(RunResult run) => new(run.Frames, run.Faults, run.References);
}

/// <summary>What a frame holds: a <c>root</c> table's nth frame, the second-level <c>table</c> of a root entry, or a <c>page</c>.</summary>
internal sealed record FrameUse(int Pid, string Kind, int Number);

/// <summary>An access, and the state that it left.</summary>
/// <param name="Access">The access.</param>
/// <param name="EntryFrames">For each step of its walk, the frame in which the entry lies.</param>
/// <param name="PageReferences">The reference count of its page.</param>
/// <param name="Process">The counters of its process.</param>
/// <param name="Total">The counters of all processes.</param>
internal sealed record Moment(Access Access, int[] EntryFrames, int PageReferences, Counters Process, Counters Total);

/// <summary>Asks the simulator for the state after each access, so that the page only has to look numbers up.</summary>
internal sealed class Recording
{
    public Recording(TracedRun run)
    {
        Run = run;
        Start = run.After(0);
        Moments = [.. run.Accesses.Select((access, index) => Record(access, run.After(index + 1)))];
        Frames =
        [
            .. run.Result.Processes.SelectMany(FramesOf).OrderBy(frame => frame.Number).Select(frame => frame.Use),
        ];
    }

    public TracedRun Run { get; }

    /// <summary>The state before the first access.</summary>
    public RunResult Start { get; }

    /// <summary>Every frame that the run takes, by number.</summary>
    public List<FrameUse> Frames { get; }

    public List<Moment> Moments { get; }

    private static ProcessResult Find(RunResult state, int pid) => state.Processes.First(process => process.Pid == pid);

    private IEnumerable<(int Number, FrameUse Use)> FramesOf(ProcessResult process)
    {
        int pid = process.Pid;
        for (int nth = 0; nth < Find(Start, pid).Frames; nth++)
        {
            yield return (process.RootFrame.GetValueOrDefault() + nth, new FrameUse(pid, "root", nth));
        }

        foreach (var table in process.Tables.Where(table => table.Frame != process.RootFrame))
        {
            yield return (table.Frame, new FrameUse(pid, "table", table.Index));
        }

        foreach (var page in process.Tables.SelectMany(table => table.Pages))
        {
            yield return (page.Frame, new FrameUse(pid, "page", page.Page));
        }
    }

    private Moment Record(Access access, RunResult after)
    {
        var process = Find(after, access.Pid);
        var page = process.Tables.SelectMany(table => table.Pages).FirstOrDefault(page => page.Page == access.Page);
        return new Moment(access, EntryFrames(access), page.References, Counters.Of(process), Counters.Of(after));
    }

    private int[] EntryFrames(Access access)
    {
        int root = Find(Run.Result, access.Pid).RootFrame.GetValueOrDefault();
        int inRoot = root + (access.Steps[0].Index / Run.Workload.Geometry.EntriesPerFrame);
        return access.Steps is [{ Frame: int table }, _] ? [inRoot, table] : [inRoot];
    }
}
