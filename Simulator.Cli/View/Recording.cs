namespace PagingSim.Cli.View;

internal readonly record struct Counters(int Frames, int Faults, int References)
{
    public Counters Add(int faults, int references) => new(Frames + faults, Faults + faults, References + references);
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

/// <summary>Adds up a trace, so that the page only has to look numbers up.</summary>
internal sealed class Recording
{
    private readonly Dictionary<int, Counters> counters;
    private readonly Dictionary<(int Pid, int Page), int> pageReferences = [];

    public Recording(TracedRun run)
    {
        Run = run;
        counters = run.Result.Processes.ToDictionary(process => process.Pid, AtStart);
        Frames.AddRange(
            run.Result.Processes.SelectMany(
                process => Enumerable.Range(0, AtStart(process).Frames),
                (process, number) => new FrameUse(process.Pid, "root", number)
            )
        );
        Start = new Counters(Frames.Count, 0, 0);
        foreach (var access in run.Accesses)
        {
            Moments.Add(Record(access, Moments is [.., var last] ? last.Total : Start));
        }
    }

    public TracedRun Run { get; }

    /// <summary>The totals before the first access.</summary>
    public Counters Start { get; }

    /// <summary>Every frame that the run takes, by number, which is also the order that they are taken in.</summary>
    public List<FrameUse> Frames { get; } = [];

    public List<Moment> Moments { get; } = [];

    public static Counters AtStart(ProcessResult process) => new(process.Frames - process.Faults, 0, 0);

    private Moment Record(Access access, Counters total)
    {
        int faults = 0;
        foreach (var (level, step) in access.Steps.Index().Where(item => item.Item.Outcome == StepOutcome.Fault))
        {
            bool isTable = Run.Result.Part == Part.TwoLevel && level == 0;
            Frames.Add(
                isTable ? new FrameUse(access.Pid, "table", step.Index) : new FrameUse(access.Pid, "page", access.Page)
            );
            faults++;
        }

        int completed = access.Steps[^1].Frame is null ? 0 : 1;
        var page = (access.Pid, access.Page);
        pageReferences[page] = pageReferences.GetValueOrDefault(page) + completed;
        counters[access.Pid] = counters[access.Pid].Add(faults, completed);
        return new Moment(
            access,
            EntryFrames(access),
            pageReferences[page],
            counters[access.Pid],
            total.Add(faults, completed)
        );
    }

    private int[] EntryFrames(Access access)
    {
        int root = Run.Result.Processes.First(process => process.Pid == access.Pid).RootFrame.GetValueOrDefault();
        int inRoot = root + (access.Steps[0].Index / Run.Workload.Geometry.EntriesPerFrame);
        return access.Steps is [{ Frame: int table }, _] ? [inRoot, table] : [inRoot];
    }
}
