using System.ComponentModel;
using System.Diagnostics;

namespace PagingSim.Checker.Running;

/// <summary>A started program and its three pipes. A case takes about a millisecond, so it avoids hand-overs between threads.</summary>
/// <remarks>CliWrap makes such hand-overs, and with it a check was 8 to 12% slower.</remarks>
internal sealed class ChildProcess : IDisposable
{
    // The smallest pipe of any system, which is Windows's.
    private const int PipeBytes = 4096;

    private static readonly TimeSpan UsualRun = TimeSpan.FromMilliseconds(10);
    private static readonly TimeSpan TimeToDie = TimeSpan.FromSeconds(3);

    private readonly Process process;
    private readonly Stream input;
    private readonly Stream output;
    private readonly Stream error;

    /// <exception cref="CannotStartException">The system would not start it.</exception>
    public ChildProcess(Launch launch, string folder)
    {
        process = new Process { StartInfo = Describe(launch, folder) };
        try
        {
            process.Start();
        }
        catch (Win32Exception failure)
        {
            process.Dispose();
            throw CannotStartException.For(failure.NativeErrorCode);
        }

        input = process.StandardInput.BaseStream;
        output = process.StandardOutput.BaseStream;
        error = process.StandardError.BaseStream;
    }

    public int Id => process.Id;

    /// <summary>Gives it its input, and returns its exit code once it has ended and its output is closed.</summary>
    public async Task<int> Finish(
        byte[] bytes,
        OutputCollector outputs,
        OutputCollector errors,
        CancellationToken cancel
    )
    {
        if (bytes.Length <= PipeBytes)
        {
            Feed(bytes);
        }
        else
        {
            _ = Task.Factory.StartNew(
                () => Feed(bytes),
                cancel,
                TaskCreationOptions.LongRunning,
                TaskScheduler.Default
            );
        }

        // The output of a usual run waits in the pipes, and is then read without waking any other thread.
        var ending = process.WaitForExit(UsualRun) ? Task.CompletedTask : process.WaitForExitAsync(cancel);
        await Task.WhenAll(outputs.Drain(output, cancel), errors.Drain(error, cancel), ending);
        return process.ExitCode;
    }

    /// <summary>Ends it and its descendants, as far as the system lets us.</summary>
    public async Task Kill()
    {
        // Under Wine, listing the descendants can fail before anything has been ended.
        Attempt(() => process.Kill(entireProcessTree: true));
        Attempt(process.Kill);
        await process.WaitForExitAsync().WaitAsync(TimeToDie).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }

    public void Dispose()
    {
        output.Dispose();
        error.Dispose();
        process.Dispose();
    }

    private static void Attempt(Action kill)
    {
        try
        {
            kill();
        }
        catch (Exception)
        {
            // It has ended already, or nothing more can be done about it. Either way, the check goes on.
        }
    }

    private static ProcessStartInfo Describe(Launch launch, string folder)
    {
        var start = new ProcessStartInfo(SearchPath.WithScriptExtension(launch.Words[0]), launch.Words[1..])
        {
            WorkingDirectory = folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            CreateNoWindow = true,
        };
        foreach (var (name, value) in launch.Variables)
        {
            start.Environment[name] = value;
        }

        return start;
    }

    private void Feed(byte[] bytes)
    {
        try
        {
            using (input)
            {
                input.Write(bytes);
            }
        }
        catch (IOException)
        {
            // A program need not read its input.
        }
    }
}
