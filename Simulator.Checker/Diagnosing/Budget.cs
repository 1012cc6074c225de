using PagingSim.Checker.Building;
using PagingSim.Checker.Running;

namespace PagingSim.Checker.Diagnosing;

/// <summary>
/// All that one diagnosis may spend. It counts runs and bytes, and not the clock, so that a slow machine makes as
/// many experiments as a fast one. The prices follow what each thing usually takes, at about 50 µs a point.
/// Only a program that is slow on every input meets the other bound, which is on its own time.
/// </summary>
/// <param name="timeLimit">That of a case.</param>
internal sealed class Budget(TimeSpan timeLimit)
{
    public const int TimeLimits = 5;
    public const int Whole = 60_000;

    private const int Comparison = 1;
    private const int PlainRun = 30;
    private const int SanitizedRun = 600;
    private const int BytesPrintedForAPoint = 1024;
    private const int BytesComparedForAPoint = 8 * 1024;
    private const int MeetingALimit = 2400;

    // Filling all the memory that is allowed takes longer than an experiment's time limit.
    private const int MeetingTheMemoryLimit = 2 * MeetingALimit;

    private const int MeetingTheSanitizedLimit = 2 * MeetingALimit;
    private const int WaitingOutTheWholeLimit = 6 * MeetingALimit;

    public int Used { get; private set; }

    public TimeSpan TimeLeft { get; private set; } = TimeLimits * timeLimit;

    public bool IsOutOfTime => TimeLeft <= TimeSpan.Zero;

    /// <summary>Something was asked for, and refused.</summary>
    public bool IsSpent { get; private set; }

    /// <summary>A smaller input is less important than a cause, so shrinking gets only the first half.</summary>
    public bool HasRoomToShrink => Used < Whole / 2 && TimeLeft > TimeLimits * timeLimit / 2;

    /// <exception cref="BudgetSpentException">Nothing is left.</exception>
    public void RequireRoom()
    {
        if (Used >= Whole || IsOutOfTime)
        {
            IsSpent = true;
            throw new BudgetSpentException();
        }
    }

    public void PayForTime(TimeSpan time) => TimeLeft -= time;

    public void PayForRun(Execution run, Conditions conditions)
    {
        PayForTime(run.Time);
        Used += conditions.Build.IsSanitized ? SanitizedRun : PlainRun;
        Used += (run.Output.Length + run.Error.Length) / BytesPrintedForAPoint;
        Used += conditions.HasWholeTimeLimit ? WaitingOutTheWholeLimit : 0;
        Used += run.WasAbortedLate ? MeetingTheSanitizedLimit : 0;
        if (run.WasStopped)
        {
            Used += run.StoppedFor == Ruling.MemoryLimit ? MeetingTheMemoryLimit : MeetingALimit;
        }
    }

    /// <summary>A run is made once, but may be compared with the predictions of thousands of theories.</summary>
    public void PayForComparison(Execution run) => Used += Comparison + (run.Output.Length / BytesComparedForAPoint);
}

internal sealed class BudgetSpentException : Exception;
