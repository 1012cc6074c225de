using System.Diagnostics;

namespace PagingSim.Checker.Running;

/// <summary>Holds one running program to its limits of time, memory and processes.</summary>
internal sealed class Watch(Limits limits, CancellationToken cancel) : IDisposable
{
    private readonly CancellationTokenSource stop = CancellationTokenSource.CreateLinkedTokenSource(cancel);
    private readonly Lock gate = new();
    private int pid;
    private long started;
    private bool isOver;

    public CancellationToken Token => stop.Token;

    public Finding? Runaway { get; private set; }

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

    public void Stop(Finding reason)
    {
        lock (gate)
        {
            if (!isOver && Runaway is null)
            {
                Runaway = reason;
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

    private Finding? Excess()
    {
        var (memory, processes) = ProcessTree.Measure(pid);
        return memory > limits.Memory ? Finding.MemoryLimit
            : processes > Limits.Processes ? Finding.ProcessLimit
            : Stopwatch.GetElapsedTime(started) < limits.Time ? null
            : processes == 0 ? Finding.LeftPipeOpen
            : Finding.TimedOut;
    }
}
