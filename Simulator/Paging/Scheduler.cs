namespace PagingSim;

/// <summary>Round robin: each process in turn makes one reference.</summary>
internal static class Scheduler
{
    /// <summary>Runs until every process has finished, or an allocation fails and stops them all.</summary>
    public static Ending RunToEnd(
        RunningProcess[] processes,
        TableLayout layout,
        PhysicalMemory memory,
        List<Access>? accesses
    )
    {
        var ready = new Queue<RunningProcess>(processes);
        Span<WalkStep> buffer = stackalloc WalkStep[layout.Levels];

        while (ready.TryDequeue(out var process))
        {
            int position = process.References;
            if (position == process.Input.Pages.Length)
            {
                continue;
            }

            int page = process.Input.Pages[position];
            var steps = process.Walk(page, buffer);
            accesses?.Add(new Access(process.Input.Pid, position, page, [.. steps]));
            if (steps[^1].Outcome == StepOutcome.NoFreeFrame)
            {
                return WhereMemoryRanOut(steps, layout);
            }

            ready.Enqueue(process);
        }

        return memory.FreeFrames == 0 ? Ending.Exact : Ending.Fits;
    }

    private static Ending WhereMemoryRanOut(ReadOnlySpan<WalkStep> steps, TableLayout layout)
    {
        if (steps.Length < layout.Levels)
        {
            return Ending.Table;
        }

        return steps[0].Outcome == StepOutcome.Fault ? Ending.MidWalk : Ending.Page;
    }
}
