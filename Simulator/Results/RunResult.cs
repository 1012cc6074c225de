namespace PagingSim;

/// <summary>The state in which a run ended.</summary>
public sealed class RunResult
{
    internal RunResult(Part part, Ending ending, ImmutableArray<ProcessResult> processes) =>
        (Part, Ending, Processes) = (part, ending, processes);

    /// <summary>The part that was simulated.</summary>
    public Part Part { get; }

    /// <summary>How the run ended.</summary>
    public Ending Ending { get; }

    /// <summary>Every process, in PID order.</summary>
    public ImmutableArray<ProcessResult> Processes { get; }

    /// <summary>Whether an allocation failed. Full memory alone does not count.</summary>
    public bool IsOutOfMemory => Ending is not (Ending.Fits or Ending.Exact);

    /// <summary>The frames allocated to all processes.</summary>
    public int Frames => Processes.Sum(process => process.Frames);

    /// <summary>The faults of all processes.</summary>
    public int Faults => Processes.Sum(process => process.Faults);

    /// <summary>The completed references of all processes.</summary>
    public int References => Processes.Sum(process => process.References);
}
