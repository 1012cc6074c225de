using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;

namespace PagingSim.Checker.Running.Sandboxing;

/// <summary>One running sandbox, spoken to as supervisor.c describes.</summary>
internal sealed class Supervisor : IDisposable
{
    public const string OwnFolder = "/tmp/run";

    private static readonly TimeSpan TimeToExit = TimeSpan.FromSeconds(10);

    private readonly Process process;

    /// <param name="program">Built from supervisor.c.</param>
    /// <param name="bubblewrapArguments">They describe the sandbox, and end with that program's path inside it.</param>
    public Supervisor(string program, IEnumerable<string> bubblewrapArguments)
    {
        try
        {
            var start = new ProcessStartInfo(program, bubblewrapArguments.Prepend("bwrap"))
            {
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            };
            process = Process.Start(start) ?? throw new Win32Exception();
        }
        catch (Win32Exception error)
        {
            string reason = new Win32Exception(error.NativeErrorCode).Message;
            throw new RefusalException(Refusal.CannotContain, "bwrap", $"bwrap: {reason}");
        }
    }

    // As in supervisor.c.
    private enum Ending : long
    {
        CannotStart,
        Ended,
        TimedOut,
        Blocked,
        PipeOpen,
        FloodedOutput,
        FloodedError,
        Memory,
        Processes,
    }

    /// <summary>Whether the last run left the sandbox as it was, so that it can serve again.</summary>
    public bool IsUntouched { get; private set; }

    public async Task<Execution> Run(Launch launch, CancellationToken cancel)
    {
        IsUntouched = false;
        try
        {
            await process.StandardInput.BaseStream.WriteAsync(Request(launch), cancel);
            var reply = MemoryMarshal.Read<Reply>(await Read(Unsafe.SizeOf<Reply>(), cancel));
            byte[] output = await ReadText(cancel);
            byte[] error = await ReadText(cancel);
            var run = reply.Ending switch
            {
                Ending.CannotStart => throw CannotStartException.For((int)reply.Code),
                Ending.Ended => new Execution(
                    (int)reply.Code,
                    Encoding.UTF8.GetString(output),
                    Encoding.UTF8.GetString(error)
                )
                {
                    WasAbortedLate = reply.WasAborted != 0,
                },
                Ending.TimedOut => Execution.Stopped(Ruling.TimedOut),
                Ending.Blocked => Execution.Blocked(Ruling.TimedOut),
                Ending.PipeOpen => Execution.Blocked(Ruling.LeftPipeOpen),
                Ending.FloodedOutput => Flood.Stop(Ruling.FloodedOutput, output),
                Ending.FloodedError => Flood.Stop(Ruling.FloodedError, error),
                Ending.Memory => Execution.Stopped(Ruling.MemoryLimit),
                _ => Execution.Stopped(Ruling.ProcessLimit),
            };
            IsUntouched = reply is { LeftFiles: 0, ChangedModes: 0 };
            return run with { LeftFiles = reply.LeftFiles != 0, Time = TimeSpan.FromMicroseconds(reply.Microseconds) };
        }
        catch (IOException)
        {
            string complaint = await process.StandardError.ReadToEndAsync(cancel);
            throw new RefusalException(Refusal.CannotContain, "bwrap", complaint.Trim());
        }
    }

    /// <summary>The supervisor exits when its input ends, and its output ends when it has.</summary>
    public void Dispose()
    {
        try
        {
            process.StandardInput.BaseStream.Dispose();
        }
        catch (IOException)
        {
            // It has exited already.
        }

        // Whatever has gone wrong in there, the run must be able to end, and to let go of its lock.
        using var giveUp = new CancellationTokenSource(TimeToExit);
        var draining = process.StandardOutput.BaseStream.CopyToAsync(Stream.Null, giveUp.Token);
        if (Task.WaitAny([draining], TimeToExit) < 0 || !draining.IsCompletedSuccessfully)
        {
            process.Kill(entireProcessTree: true);
        }

        process.WaitForExit();
        process.StandardOutput.Dispose();
        process.StandardError.Dispose();
        process.Dispose();
    }

    private static byte[] Request(Launch launch)
    {
        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes);
        var limits = launch.Limits;
        writer.Write((long)limits.Time.TotalMicroseconds);
        writer.Write((long)limits.BlockedTime.TotalMicroseconds);
        writer.Write((long)limits.ClockTime.TotalMicroseconds);
        writer.Write(launch.AbortsWhenLate ? (long)Launch.TimeToAbort.TotalMicroseconds : 0);
        writer.Write(limits.Memory);
        writer.Write(limits.Stack);
        writer.Write((long)Limits.OutputBytes);
        writer.Write((long)limits.ErrorBytes);
        writer.Write((long)Limits.Processes);
        writer.Write((long)Limits.Threads);

        var variables = launch
            .Variables.Where(item => item.Value is not null)
            .Select(item => $"{item.Name}={item.Value}");
        WriteText(writer, Encoding.UTF8.GetBytes(launch.Folder ?? OwnFolder));
        WriteList(writer, launch.Words);
        WriteList(writer, [$"PATH={SearchPath.Value}", .. variables]);
        WriteText(writer, launch.Input);
        return bytes.ToArray();
    }

    private static void WriteList(BinaryWriter writer, string[] words)
    {
        writer.Write((long)words.Length);
        foreach (string word in words)
        {
            WriteText(writer, Encoding.UTF8.GetBytes(word));
        }
    }

    private static void WriteText(BinaryWriter writer, byte[] text)
    {
        writer.Write((long)text.Length);
        writer.Write(text);
    }

    private async Task<byte[]> ReadText(CancellationToken cancel)
    {
        long length = BitConverter.ToInt64(await Read(sizeof(long), cancel));
        return await Read(length, cancel);
    }

    private async Task<byte[]> Read(long count, CancellationToken cancel)
    {
        byte[] bytes = new byte[count];
        await process.StandardOutput.BaseStream.ReadExactlyAsync(bytes, cancel);
        return bytes;
    }

    private readonly record struct Reply(
        Ending Ending,
        long Code,
        long Microseconds,
        long WasAborted,
        long LeftFiles,
        long ChangedModes
    );
}
