using System.Collections.Concurrent;
using System.ComponentModel;
using CliWrap;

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
        var output = new OutputCollector(Limits.OutputBytes, () =>
            watcher.Stop(Execution.Stopped(Ruling.FloodedOutput))
        );
        var error = new OutputCollector(launch.Limits.ErrorBytes, () =>
            watcher.Stop(Execution.Stopped(Ruling.FloodedError))
        );
        var command = new Command(launch.Words[0])
            .WithArguments(launch.Words[1..])
            .WithWorkingDirectory(folder)
            .WithEnvironmentVariables(launch.Variables.Add((OrphanKiller.Variable, mark)).ToDictionary())
            .WithValidation(CommandResultValidation.None)
            .WithStandardInputPipe(PipeSource.FromBytes(launch.Input))
            .WithStandardOutputPipe(PipeTarget.Create(output.Drain))
            .WithStandardErrorPipe(PipeTarget.Create(error.Drain));

        watchers[number] = watcher;
        try
        {
            var result = await command.ExecuteAsync(_ => { }, watcher.Begin, watcher.Token);
            if (watcher.Stopped is null)
            {
                return new Execution(result.ExitCode, output.Text, error.Text) { Time = watcher.Time };
            }
        }
        catch (Exception stopped) when (stopped is OperationCanceledException or TimeoutException)
        {
            // The watcher knows why.
        }
        catch (Win32Exception failure)
        {
            throw CannotStartException.For((failure.InnerException as Win32Exception ?? failure).NativeErrorCode);
        }
        finally
        {
            watchers.TryRemove(number, out _);
        }

        OrphanKiller.Kill(mark);
        cancel.ThrowIfCancellationRequested();
        return watcher.Stopped ?? Execution.Blocked(Ruling.TimedOut);
    }
}
