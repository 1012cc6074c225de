using System.Collections.Concurrent;

namespace PagingSim.Checker.Running.Sandboxing;

/// <summary>Runs one program's compiler and cases in sandboxes. A sandbox is used again only while nothing was left in it.</summary>
internal sealed class ContainedLauncher(Func<bool, Warden> startWarden) : ILauncher
{
    private readonly ConcurrentStack<Warden> forCompiling = [];
    private readonly ConcurrentStack<Warden> forRunning = [];

    public async Task<Execution> Run(Launch launch, CancellationToken cancel)
    {
        var idle = launch.IsCompiler ? forCompiling : forRunning;
        var warden = idle.TryPop(out var waiting) ? waiting : startWarden(launch.IsCompiler);
        Execution? run = null;
        try
        {
            return run = await warden.Run(launch, cancel);
        }
        finally
        {
            if (run is { LeftFiles: false })
            {
                idle.Push(warden);
            }
            else
            {
                warden.Dispose();
            }
        }
    }

    public void Dispose() => forCompiling.Concat(forRunning).ToList().ForEach(warden => warden.Dispose());
}
