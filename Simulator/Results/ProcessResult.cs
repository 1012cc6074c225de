namespace PagingSim;

/// <summary>One process's counters and page table at the end of a run.</summary>
public sealed class ProcessResult
{
    internal ProcessResult(
        int pid,
        int? rootFrame,
        int frames,
        int faults,
        int references,
        ImmutableArray<LeafTable> tables
    ) => (Pid, RootFrame, Frames, Faults, References, Tables) = (pid, rootFrame, frames, faults, references, tables);

    /// <summary>The process's ID.</summary>
    public int Pid { get; }

    /// <summary>The first frame of its root table, or null when that did not fit.</summary>
    public int? RootFrame { get; }

    /// <summary>The frames allocated to it: those of the root table, and one for each fault.</summary>
    public int Frames { get; }

    /// <summary>Its faults, for pages and for second-level tables. An allocation that fails is not a fault.</summary>
    public int Faults { get; }

    /// <summary>Its completed references.</summary>
    public int References { get; }

    /// <summary>The tables that map its pages: in 3-1 the root alone, in 3-2 the second-level tables by index.</summary>
    public ImmutableArray<LeafTable> Tables { get; }
}
