using System.ComponentModel;
using System.Diagnostics;

namespace PagingSim.Checker.Running;

/// <summary>Holds one running program to its limits of time, memory and processes.</summary>
internal sealed class Watch(Limits limits, CancellationToken cancel) : IDisposable
{
    private readonly CancellationTokenSource stop = CancellationTokenSource.CreateLinkedTokenSource(cancel);
    private readonly Lock gate = new();
    private Process? process;
    private long started;
    private bool isOver;

    public CancellationToken Token => stop.Token;

    public Finding? Runaway { get; private set; }

    public void Begin(Process running)
    {
        started = Stopwatch.GetTimestamp();
        Volatile.Write(ref process, running);
    }

    public void Look()
    {
        try
        {
            if (Volatile.Read(ref process) is { } running && Excess(running) is { } reason)
            {
                Stop(reason);
            }
        }
        catch (Exception ended) when (ended is InvalidOperationException or Win32Exception)
        {
            // The run finished while we looked.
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

    private Finding? Excess(Process running)
    {
        var (memory, processes) = ProcessTree.Measure(running);
        return memory > limits.Memory ? Finding.MemoryLimit
            : processes > Limits.Processes ? Finding.ProcessLimit
            : Stopwatch.GetElapsedTime(started) < limits.Time ? null
            : running.HasExited ? Finding.LeftPipeOpen
            : Finding.TimedOut;
    }
}
