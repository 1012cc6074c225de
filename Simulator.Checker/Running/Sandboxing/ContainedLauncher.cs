using System.Collections.Concurrent;

namespace PagingSim.Checker.Running.Sandboxing;

/// <summary>Runs one program's compiler and cases in sandboxes. A sandbox is used again only while nothing was left in it.</summary>
internal sealed class ContainedLauncher(Func<bool, Supervisor> startSupervisor) : ILauncher
{
    private readonly ConcurrentStack<Supervisor> forCompiling = [];
    private readonly ConcurrentStack<Supervisor> forRunning = [];

    public async Task<Execution> Run(Launch launch, CancellationToken cancel)
    {
        var idle = launch.IsCompiler ? forCompiling : forRunning;
        var supervisor = idle.TryPop(out var waiting) ? waiting : startSupervisor(launch.IsCompiler);
        Execution? run = null;
        try
        {
            return run = await supervisor.Run(launch, cancel);
        }
        finally
        {
            if (run is { LeftFiles: false })
            {
                idle.Push(supervisor);
            }
            else
            {
                supervisor.Dispose();
            }
        }
    }

    public void Dispose() => forCompiling.Concat(forRunning).ToList().ForEach(supervisor => supervisor.Dispose());
}
