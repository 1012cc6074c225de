using PagingSim.Checker.Running;

namespace PagingSim.Checker.Judging;

/// <summary>Shortens the time limits once a program is known to hang, so that its hang is waited out only once.</summary>
internal sealed class Patience
{
    private const int ShareOfTheLimit = 20;
    private const int TimesTheSlowest = 5;

    // Processor time is counted in hundredths of a second.
    private static readonly TimeSpan Least = TimeSpan.FromMilliseconds(30);

    private bool spins;
    private bool blocks;
    private bool meetsOtherLimits;

    /// <summary>The least time of any run that ended by itself, or null before there was one.</summary>
    public TimeSpan? Fastest { get; private set; }

    /// <summary>The most time of any run that ended by itself.</summary>
    public TimeSpan Slowest { get; private set; }

    /// <summary>A run that meets a shortened limit is taken for a hang. Flooding or filling memory takes its time too.</summary>
    public bool OnlyEverHangs => spins && !meetsOtherLimits;

    /// <summary>The run met a limit that the program is known to meet, so it needs no second look.</summary>
    public bool Expects(Execution run) => run.UsedUpItsTime && (run.WasBlocked ? blocks : spins);

    /// <summary>A run that was blocked must have been confirmed alone.</summary>
    public void Learn(Execution run)
    {
        spins |= run.UsedUpItsTime && !run.WasBlocked;
        blocks |= run.WasBlocked;
        meetsOtherLimits |= run.WasStopped && !run.UsedUpItsTime;
        if (!run.WasStopped)
        {
            Slowest = Max(Slowest, run.Time);
            Fastest = Fastest < run.Time ? Fastest : run.Time;
        }
    }

    public Limits Shorten(Limits limits) =>
        limits with
        {
            Time = spins ? Shorten(limits.Time) : limits.Time,
            BlockedTime = blocks ? Shorten(limits.BlockedTime) : limits.BlockedTime,
        };

    /// <summary>An experiment may send a sound program into a loop, so its processor time is always short.</summary>
    public Limits ForExperiments(Limits limits) => Shorten(limits) with { Time = Shorten(limits.Time) };

    private static TimeSpan Max(TimeSpan one, TimeSpan other) => one > other ? one : other;

    private TimeSpan Shorten(TimeSpan limit)
    {
        var ample = Max(Max(Least, limit / ShareOfTheLimit), Slowest * TimesTheSlowest);
        return ample < limit ? ample : limit;
    }
}
