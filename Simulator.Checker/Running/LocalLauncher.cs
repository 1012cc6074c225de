using System.ComponentModel;
using System.Diagnostics;
using CliWrap;

namespace PagingSim.Checker.Running;

/// <summary>Runs other programs within limits of time and output. Disposing it ends whatever they left behind.</summary>
internal sealed class Launcher : IDisposable
{
    private readonly string family = Guid.NewGuid().ToString("N");
    private int launches;

    public async Task<Execution> Run(Command command, byte[] input, TimeSpan limit, CancellationToken cancel)
    {
        cancel.ThrowIfCancellationRequested();
        string mark = $"{family}-{Interlocked.Increment(ref launches)}.";
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancel);
        Capture output = new(stop), error = new(stop);
        bool exitedByItself = false;

        void Watch(Process process)
        {
            stop.CancelAfter(limit);
            process.Exited += (_, _) => exitedByItself |= !stop.IsCancellationRequested;
            if (process.HasExited)
            {
                exitedByItself = true;
            }
        }

        try
        {
            var result = await (input | command | (PipeTarget.Create(output.Drain), PipeTarget.Create(error.Drain)))
                .WithValidation(CommandResultValidation.None)
                .ExecuteAsync(start => start.Environment[Strays.Variable] = mark, Watch, stop.Token);
            if (!output.IsFlooded && !error.IsFlooded)
            {
                return new Execution(Runaway: null, result.ExitCode, output.Text, error.Text, result.RunTime);
            }
        }
        catch (Exception stopped) when (stopped is OperationCanceledException or TimeoutException)
        {
            // The reason is worked out below.
        }
        catch (Win32Exception failure)
        {
            int code = (failure.InnerException as Win32Exception ?? failure).NativeErrorCode;
            throw new CannotStartException(new Win32Exception(code).Message);
        }

        Strays.Kill(mark);
        cancel.ThrowIfCancellationRequested();
        var runaway = output.IsFlooded ? Finding.FloodedOutput
            : error.IsFlooded ? Finding.FloodedError
            : exitedByItself ? Finding.LeftPipeOpen
            : Finding.TimedOut;

        // What a stopped program had printed so far differs from run to run.
        return new Execution(runaway, ExitCode: 0, Output: "", Error: "", limit);
    }

    public void Dispose() => Strays.Kill(family);
}

/// <summary>The system refused to start a program. The message is the system's reason.</summary>
internal sealed class CannotStartException(string reason) : Exception(reason);
