using System.Collections.Concurrent;

namespace PagingSim.Checker.Running.Sandboxing;

/// <summary>Runs one program's compiler and cases in sandboxes. A sandbox is used again only while it is untouched.</summary>
/// <remarks>Starting one costs several times as much as a case.</remarks>
internal sealed class ContainedLauncher(Func<Launch, Supervisor> startSupervisor) : ILauncher
{
    private readonly ConcurrentStack<Supervisor> forCompiling = [];
    private readonly ConcurrentStack<Supervisor> forRunning = [];

    public async Task<Execution> Run(Launch launch, CancellationToken cancel)
    {
        var idle = launch.IsCompiler ? forCompiling : forRunning;
        if (idle.TryPop(out var used))
        {
            try
            {
                return await Run(used, launch, idle, cancel);
            }
            catch (Exception error) when (error is RefusalException or CannotStartException)
            {
                // An earlier program may have broken this sandbox. Only when a new one fails too is it our problem.
            }
        }

        return await Run(startSupervisor(launch), launch, idle, cancel);
    }

    public void Dispose()
    {
        foreach (var supervisor in forCompiling.Concat(forRunning))
        {
            supervisor.Dispose();
        }
    }

    private static async Task<Execution> Run(
        Supervisor supervisor,
        Launch launch,
        ConcurrentStack<Supervisor> idle,
        CancellationToken cancel
    )
    {
        try
        {
            return await supervisor.Run(launch, cancel);
        }
        finally
        {
            if (supervisor.IsUntouched)
            {
                idle.Push(supervisor);
            }
            else
            {
                supervisor.Dispose();
            }
        }
    }
}
