namespace PagingSim.Checker.Running;

/// <summary>Sorts a run's time into running, being blocked, and waiting for a processor. Only the last is forgiven.</summary>
/// <remarks>supervisor.c keeps the same account inside a sandbox, and LimitTableTests holds the two to the same rulings.</remarks>
internal sealed class TimeAccount(Limits limits)
{
    // A longer gap between two samples means that we were held up ourselves.
    private static readonly TimeSpan LongestGap = TimeSpan.FromMilliseconds(100);

    // Processor time is counted in ticks, which may be rounded up.
    private static readonly TimeSpan Rounding = TimeSpan.FromMilliseconds(50);

    private bool isProcessorTimeFalse;
    private TimeSpan extension;
    private TimeSpan clock;
    private TimeSpan running;
    private TimeSpan blocked;
    private TimeSpan afterExit;

    public TimeSpan Charged => running + blocked;

    public void Extend(TimeSpan more) => extension += more;

    /// <summary>Adds a sample, and returns the run's result if its time is up.</summary>
    public Execution? Add(Usage usage, TimeSpan sinceLastSample, TimeSpan age)
    {
        // Wine gives our own processor time for a child. Once a figure is impossible, only the clock is left to go by.
        isProcessorTimeFalse |= usage.ProcessorTime > (age * Environment.ProcessorCount) + Rounding;

        var gap = sinceLastSample < LongestGap ? sinceLastSample : LongestGap;
        clock += gap;
        if (usage.Processes == 0)
        {
            afterExit += gap;
        }
        else if (isProcessorTimeFalse)
        {
            blocked += gap;
        }
        else if (usage.ProcessorTime > running)
        {
            running = usage.ProcessorTime;
        }
        else if (!usage.WantsAProcessor)
        {
            blocked += gap;
        }

        if (running > limits.Time + extension)
        {
            return Execution.Stopped(Ruling.TimedOut);
        }

        if (blocked + afterExit > limits.BlockedTime + extension || clock > limits.ClockTime)
        {
            return Execution.Blocked(usage.Processes == 0 ? Ruling.LeftPipeOpen : Ruling.TimedOut);
        }

        return null;
    }
}
