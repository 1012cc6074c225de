using System.Diagnostics;

namespace PagingSim.Checker.Running;

/// <summary>Holds one running program to its limits of time, memory and processes.</summary>
internal sealed class LimitWatcher(Limits limits, CancellationToken cancel) : IDisposable
{
    private readonly CancellationTokenSource stop = CancellationTokenSource.CreateLinkedTokenSource(cancel);
    private readonly Lock gate = new();
    private int pid;
    private long started;
    private bool isOver;

    public CancellationToken Token => stop.Token;

    public Ruling? StoppedFor { get; private set; }

    // Only its id is kept: the process object is disposed on another thread, at any moment.
    public void Begin(Process running)
    {
        started = Stopwatch.GetTimestamp();
        Volatile.Write(ref pid, running.Id);
    }

    public void Look()
    {
        if (Volatile.Read(ref pid) != 0 && Excess() is { } reason)
        {
            Stop(reason);
        }
    }

    public void Stop(Ruling reason)
    {
        lock (gate)
        {
            if (!isOver && StoppedFor is null)
            {
                StoppedFor = reason;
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

    private Ruling? Excess()
    {
        var (memory, processes) = ProcessTree.Measure(pid);
        return memory > limits.Memory ? Ruling.MemoryLimit
            : processes > Limits.Processes ? Ruling.ProcessLimit
            : Stopwatch.GetElapsedTime(started) < limits.Time ? null
            : processes == 0 ? Ruling.LeftPipeOpen
            : Ruling.TimedOut;
    }
}
