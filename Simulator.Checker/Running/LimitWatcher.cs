using System.Diagnostics;
using System.Runtime.InteropServices;

namespace PagingSim.Checker.Running;

/// <summary>Holds one running program to its limits of time, memory and processes.</summary>
internal sealed partial class LimitWatcher(Launch launch, CancellationToken cancel) : IDisposable
{
    private const int AbortSignal = 6;

    // Most runs end by then, and reading /proc for them would be wasted.
    private static readonly TimeSpan TooYoungToSample = TimeSpan.FromMilliseconds(5);

    private readonly CancellationTokenSource stop = CancellationTokenSource.CreateLinkedTokenSource(cancel);
    private readonly Lock gate = new();
    private readonly TimeAccount account = new(launch.Limits);
    private int? pid;
    private long started;
    private long lastSample;
    private bool isOver;

    /// <summary>Cancelled when the program has to be stopped.</summary>
    public CancellationToken Token => stop.Token;

    /// <summary>The run's result, once it has met a limit.</summary>
    public Execution? Stopped { get; private set; }

    public TimeSpan Time => account.Charged;

    public bool HasAborted { get; private set; }

    private bool MayAbort => launch.AbortsWhenLate && !HasAborted && !OperatingSystem.IsWindows();

    /// <param name="processId">The program.</param>
    /// <param name="timestamp">A moment before it was started.</param>
    public void Begin(int processId, long timestamp)
    {
        lock (gate)
        {
            lastSample = Stopwatch.GetTimestamp();
            started = timestamp;
            pid = processId;
        }
    }

    public void Sample()
    {
        lock (gate)
        {
            if (pid is not int root || isOver || Stopwatch.GetElapsedTime(lastSample) < TooYoungToSample)
            {
                return;
            }

            var usage = ProcessTree.Measure(root);
            var late = account.Add(usage, Stopwatch.GetElapsedTime(lastSample), Stopwatch.GetElapsedTime(started));
            lastSample = Stopwatch.GetTimestamp();
            if (usage.Memory > launch.Limits.Memory)
            {
                Stop(Execution.Stopped(Ruling.MemoryLimit));
            }
            else if (usage.Processes > Limits.Processes || usage.Threads > Limits.Threads)
            {
                Stop(Execution.Stopped(Ruling.ProcessLimit));
            }
            else if (late is { StoppedFor: Ruling.TimedOut } && MayAbort)
            {
                HasAborted = true;
                account.Extend(Launch.TimeToAbort);
                _ = Kill(root, AbortSignal);
            }
            else if (late is not null)
            {
                Stop(late);
            }
        }
    }

    public void Stop(Execution result)
    {
        lock (gate)
        {
            if (!isOver)
            {
                isOver = true;
                Stopped = result;
                _ = stop.CancelAsync();
            }
        }
    }

    public void Dispose()
    {
        lock (gate)
        {
            isOver = true;
            stop.Dispose();
        }
    }

    [LibraryImport("libc", EntryPoint = "kill")]
    private static partial int Kill(int pid, int signal);
}
