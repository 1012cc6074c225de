namespace PagingSim;

/// <summary>One reference to a page, and the walk that it caused.</summary>
public sealed class Access
{
    internal Access(int pid, int position, int page, ImmutableArray<WalkStep> steps) =>
        (Pid, Position, Page, Steps) = (pid, position, page, steps);

    /// <summary>The process that made the reference.</summary>
    public int Pid { get; }

    /// <summary>Its place in that process's sequence, from 0.</summary>
    public int Position { get; }

    /// <summary>The page referenced.</summary>
    public int Page { get; }

    /// <summary>The entries read, from the root down.</summary>
    public ImmutableArray<WalkStep> Steps { get; }

    /// <summary>Whether the walk reached the page. It does not when no frame is left.</summary>
    public bool IsComplete => Steps[^1].Outcome != StepOutcome.NoFreeFrame;
}

/// <summary>The reading of one entry during a walk.</summary>
/// <param name="Index">The entry's index in its table.</param>
/// <param name="Outcome">What the walk found there.</param>
/// <param name="Frame">The frame that the entry now points at, or null when none was free.</param>
public readonly record struct WalkStep(int Index, StepOutcome Outcome, int? Frame);

/// <summary>What a walk found in an entry.</summary>
public enum StepOutcome
{
    /// <summary>The entry was valid.</summary>
    Hit,

    /// <summary>The entry was invalid, and got a frame.</summary>
    Fault,

    /// <summary>The entry was invalid, and no frame was left for it.</summary>
    NoFreeFrame,
}
