namespace PagingSim.Generator.Fixtures;

/// <summary>Turns a loop that never ends into a failure. .NET cannot end a thread, so the process must then stop.</summary>
/// <param name="MostTime">Not a measure of speed: a golden case takes milliseconds.</param>
/// <param name="MostBytes">A loop that records its accesses would fill the machine's memory before the time is up.</param>
internal sealed record Watchdog(TimeSpan MostTime, long MostBytes)
{
    private static readonly TimeSpan BetweenLooks = TimeSpan.FromMilliseconds(50);

    public static Watchdog Standard { get; } = new(TimeSpan.FromSeconds(15), MostBytes: 512 << 20);

    /// <exception cref="TimeoutException">The work did not end.</exception>
    public T Run<T>(Func<T> work)
    {
        long bytesBefore = GC.GetTotalMemory(forceFullCollection: false);
        var task = Task.Factory.StartNew(work, TaskCreationOptions.LongRunning);

        // Looks are counted, and not the clock, so that a pause in a debugger or a sleeping laptop is not a hang.
        for (var waited = TimeSpan.Zero; Task.WaitAny([task], BetweenLooks) < 0; waited += BetweenLooks)
        {
            if (waited >= MostTime)
            {
                throw new TimeoutException($"it was still running after {MostTime.TotalSeconds} s");
            }

            if (GC.GetTotalMemory(forceFullCollection: false) - bytesBefore > MostBytes)
            {
                throw new TimeoutException($"it had taken {MostBytes >> 20} MiB and was still running");
            }
        }

        return task.GetAwaiter().GetResult();
    }
}
