using System.Collections.Concurrent;
using System.Diagnostics;

namespace PagingSim.Checker.Running;

/// <summary>Runs programs with the user's own rights.</summary>
internal sealed class LocalLauncher : ILauncher
{
    private static readonly TimeSpan BetweenSamples = TimeSpan.FromMilliseconds(10);

    private readonly string family = Guid.NewGuid().ToString("N");
    private readonly ConcurrentDictionary<int, LimitWatcher> watchers = [];
    private readonly ConcurrentStack<RunFolder> idleFolders = [];
    private readonly Workspace workspace;
    private readonly Timer timer;
    private int launches;

    public LocalLauncher(Workspace workspace, Limits limits)
    {
        this.workspace = workspace;
        InheritedLimits.Prepare(limits);
        timer = new Timer(_ => SampleAll(), state: null, BetweenSamples, BetweenSamples);
    }

    public async Task<Execution> Run(Launch launch, CancellationToken cancel)
    {
        cancel.ThrowIfCancellationRequested();
        int number = Interlocked.Increment(ref launches);
        if (launch.Folder is { } given)
        {
            return await Run(launch, given, number, cancel);
        }

        var folder = idleFolders.TryPop(out var idle) ? idle : new RunFolder(workspace, number);
        var run = await Run(launch, folder.Path, number, cancel);
        if (folder.IsUntouched)
        {
            idleFolders.Push(folder);
            return run;
        }

        bool leftFiles = folder.HasFiles;
        folder.Remove();
        return run with { LeftFiles = leftFiles };
    }

    public void Dispose()
    {
        timer.Dispose();
        OrphanKiller.Kill(family);
    }

    private void SampleAll()
    {
        foreach (var (_, watcher) in watchers)
        {
            watcher.Sample();
        }
    }

    private async Task<Execution> Run(Launch launch, string folder, int number, CancellationToken cancel)
    {
        string mark = $"{family}-{number}.";
        using var watcher = new LimitWatcher(launch, cancel);
        var output = new OutputCollector(Limits.OutputBytes, Ruling.FloodedOutput, watcher.Stop);
        var error = new OutputCollector(launch.Limits.ErrorBytes, Ruling.FloodedError, watcher.Stop);

        // Starting blocks for a moment, and the caller may have more to start.
        await Task.Yield();
        long started = Stopwatch.GetTimestamp();
        var marked = launch with { Variables = launch.Variables.Add((OrphanKiller.Variable, mark)) };
        using var child = new ChildProcess(marked, folder);
        watcher.Begin(child.Id, started);
        watchers[number] = watcher;
        try
        {
            int exitCode = await child.Finish(launch.Input, output, error, watcher.Token);
            if (watcher.Stopped is null)
            {
                return new Execution(exitCode, output.Text, error.Text)
                {
                    Time = watcher.Time,
                    WasAbortedLate = watcher.HasAborted,
                };
            }
        }
        catch (OperationCanceledException)
        {
            // The watcher stopped the program, and has the reason.
        }
        finally
        {
            watchers.TryRemove(number, out _);
        }

        await child.Kill();
        OrphanKiller.Kill(mark);
        cancel.ThrowIfCancellationRequested();
        return (watcher.Stopped ?? Execution.Blocked(Ruling.TimedOut)) with { Time = watcher.Time };
    }
}
