using System.Collections.Concurrent;
using System.ComponentModel;
using CliWrap;

namespace PagingSim.Checker.Running;

/// <summary>Runs programs with the user's own rights.</summary>
internal sealed class LocalLauncher : ILauncher
{
    private static readonly TimeSpan BetweenLooks = TimeSpan.FromMilliseconds(10);

    private readonly string family = Guid.NewGuid().ToString("N");
    private readonly ConcurrentDictionary<int, Watch> watches = [];
    private readonly Workspace workspace;
    private readonly Timer timer;
    private int launches;

    public LocalLauncher(Workspace workspace, Limits limits)
    {
        this.workspace = workspace;
        Inheritance.Prepare(limits);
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
        Strays.Kill(family);
    }

    private async Task<Execution> Run(Launch launch, string folder, int number, CancellationToken cancel)
    {
        string mark = $"{family}-{number}.";
        using var watch = new Watch(launch.Limits, cancel);
        var output = new Capture(Limits.OutputBytes, () => watch.Stop(Finding.FloodedOutput));
        var error = new Capture(launch.Limits.ErrorBytes, () => watch.Stop(Finding.FloodedError));
        var command = CliWrap
            .Cli.Wrap(launch.Words[0])
            .WithArguments(launch.Words[1..])
            .WithWorkingDirectory(folder)
            .WithEnvironmentVariables(launch.Variables.Add((Strays.Variable, mark)).ToDictionary())
            .WithValidation(CommandResultValidation.None);
        watches[number] = watch;
        try
        {
            var result = await (
                launch.Input | command | (PipeTarget.Create(output.Drain), PipeTarget.Create(error.Drain))
            ).ExecuteAsync(_ => { }, watch.Begin, watch.Token);
            if (watch.Runaway is null)
            {
                return new Execution(Runaway: null, result.ExitCode, output.Text, error.Text, result.RunTime);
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

        Strays.Kill(mark);
        cancel.ThrowIfCancellationRequested();
        return Execution.Stopped(watch.Runaway ?? Finding.TimedOut, launch.Limits);
    }
}
