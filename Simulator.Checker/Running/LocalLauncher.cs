using System.Collections.Concurrent;
using System.ComponentModel;
using CliWrap;

namespace PagingSim.Checker.Running;

/// <summary>Runs programs with the user's own rights.</summary>
internal sealed class LocalLauncher : ILauncher
{
    private static readonly TimeSpan BetweenLooks = TimeSpan.FromMilliseconds(10);

    private readonly string family = Guid.NewGuid().ToString("N");
    private readonly ConcurrentDictionary<int, LimitWatcher> watches = [];
    private readonly Workspace workspace;
    private readonly Timer timer;
    private int launches;

    public LocalLauncher(Workspace workspace, Limits limits)
    {
        this.workspace = workspace;
        InheritedLimits.Prepare(limits);
        timer = new Timer(
            _ => watches.Values.ToList().ForEach(watch => watch.Look()),
            null,
            BetweenLooks,
            BetweenLooks
        );
    }

    public async Task<Execution> Run(Launch launch, CancellationToken cancel)
    {
        cancel.ThrowIfCancellationRequested();
        int number = Interlocked.Increment(ref launches);
        if (launch.Folder is { } given)
        {
            return await Run(launch, given, number, cancel);
        }

        string own = workspace.Folder($"run-{number}");
        var run = await Run(launch, own, number, cancel);
        bool leftFiles = Directory.Exists(own) && Directory.EnumerateFileSystemEntries(own).Any();
        Workspace.Remove(own);
        return run with { LeftFiles = leftFiles };
    }

    public void Dispose()
    {
        timer.Dispose();
        OrphanKiller.Kill(family);
    }

    private async Task<Execution> Run(Launch launch, string folder, int number, CancellationToken cancel)
    {
        string mark = $"{family}-{number}.";
        using var watch = new LimitWatcher(launch.Limits, cancel);
        var output = new OutputCollector(Limits.OutputBytes, () => watch.Stop(Ruling.FloodedOutput));
        var error = new OutputCollector(launch.Limits.ErrorBytes, () => watch.Stop(Ruling.FloodedError));
        var command = CliWrap
            .Cli.Wrap(launch.Words[0])
            .WithArguments(launch.Words[1..])
            .WithWorkingDirectory(folder)
            .WithEnvironmentVariables(launch.Variables.Add((OrphanKiller.Variable, mark)).ToDictionary())
            .WithValidation(CommandResultValidation.None);
        watches[number] = watch;
        try
        {
            var result = await (
                launch.Input | command | (PipeTarget.Create(output.Drain), PipeTarget.Create(error.Drain))
            ).ExecuteAsync(_ => { }, watch.Begin, watch.Token);
            if (watch.StoppedFor is null)
            {
                return new Execution(StoppedFor: null, result.ExitCode, output.Text, error.Text, result.RunTime);
            }
        }
        catch (Exception stopped) when (stopped is OperationCanceledException or TimeoutException)
        {
            // The watch knows why.
        }
        catch (Win32Exception failure)
        {
            throw new CannotStartException((failure.InnerException as Win32Exception ?? failure).NativeErrorCode);
        }
        finally
        {
            watches.TryRemove(number, out _);
        }

        OrphanKiller.Kill(mark);
        cancel.ThrowIfCancellationRequested();
        return Execution.Stopped(watch.StoppedFor ?? Ruling.TimedOut, launch.Limits);
    }
}
