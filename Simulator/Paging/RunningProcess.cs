namespace PagingSim;

/// <summary>A process's counters and its page walk. Creating one takes the frames of its root table.</summary>
internal sealed class RunningProcess(ProcessInput input, TableLayout layout, PhysicalMemory memory)
{
    private readonly int? rootFrame = memory.Allocate(layout.RootFrames);
    private int faults;

    public ProcessInput Input => input;

    public bool IsLoaded => rootFrame is not null;

    public int References { get; private set; }

    /// <summary>Walks from the root to the page, mapping what is missing. Returns the steps, held in the buffer.</summary>
    public ReadOnlySpan<WalkStep> Walk(int page, Span<WalkStep> buffer)
    {
        int table = rootFrame.GetValueOrDefault();
        for (int level = 0; ; level++)
        {
            int index = layout.IndexAt(level, page);
            ref var entry = ref memory.EntryAt(table, index);
            var outcome = entry.IsValid ? StepOutcome.Hit : StepOutcome.Fault;

            if (outcome == StepOutcome.Fault)
            {
                if (memory.Allocate(1) is not int frame)
                {
                    buffer[level] = new WalkStep(index, StepOutcome.NoFreeFrame, Frame: null);
                    return buffer[..(level + 1)];
                }

                entry = new PageTableEntry(frame);
                faults++;
            }

            buffer[level] = new WalkStep(index, outcome, entry.Frame);
            if (level == layout.LeafLevel)
            {
                entry.References++;
                References++;
                return buffer;
            }

            table = entry.Frame;
        }
    }

    public ProcessResult ToResult() =>
        rootFrame is int root
            ? new(input.Pid, root, layout.RootFrames + faults, faults, References, TableDump.Read(memory, layout, root))
            : new(input.Pid, rootFrame: null, frames: 0, faults: 0, references: 0, tables: []);
}
