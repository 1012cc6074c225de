namespace PagingSim.Checker.Running;

/// <summary>What one run of a program did. Trouble of our own is never one of these, but a <see cref="RefusalException"/>.</summary>
/// <remarks>The exit code also tells a crash.</remarks>
internal sealed record Execution(int ExitCode, string Output, string Error)
{
    /// <summary>Why it had to be stopped, or null when it ended by itself.</summary>
    public Ruling? StoppedFor { get; init; }

    /// <summary>It was stopped by the clock and not by its processor time, so a stall of the machine may be to blame.</summary>
    public bool WasBlocked { get; init; }

    /// <summary>How long it ran or was blocked, as sampled. Waiting for a processor does not count.</summary>
    public TimeSpan Time { get; init; }

    /// <summary>It met its time limit and was asked to abort, as <see cref="Launch.AbortsWhenLate"/> says.</summary>
    public bool WasAbortedLate { get; init; }

    /// <summary>It stayed within the limit in the memory that it used, but not in what it reserved.</summary>
    public bool ReservedTooMuch { get; init; }

    /// <summary>It left a file in the folder that it was given.</summary>
    public bool LeftFiles { get; init; }

    /// <summary>What it was printing over and over, when it was stopped for that.</summary>
    public string? RepeatedLine { get; init; }

    /// <summary>Parts of its long output have been dropped, so nothing can be counted in it.</summary>
    public bool IsAbridged { get; init; }

    public bool WasStopped => StoppedFor is not null;

    public bool Succeeded => !WasStopped && ExitCode == 0;

    public bool Crashed => !WasStopped && CrashNames.NameOf(ExitCode) is not null;

    public bool UsedUpItsTime => StoppedFor is Ruling.TimedOut or Ruling.LeftPipeOpen;

    public bool EndedNormally => !WasStopped && !Crashed;

    // What a stopped program had printed so far differs from run to run.
    public static Execution Stopped(Ruling reason) => new(ExitCode: 0, Output: "", Error: "") { StoppedFor = reason };

    public static Execution Blocked(Ruling reason) => Stopped(reason) with { WasBlocked = true };
}
