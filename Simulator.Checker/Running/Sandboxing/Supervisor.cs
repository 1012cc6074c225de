using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text;

namespace PagingSim.Checker.Running.Sandboxing;

/// <summary>One running sandbox, spoken to as supervisor.c describes. CliWrap has no two-way talk with a process.</summary>
internal sealed class Supervisor : IDisposable
{
    public const string OwnFolder = "/tmp/run";

    private const long CannotStart = -2;
    private const long Ended = -1;

    private readonly Process process;

    public Supervisor(IEnumerable<string> bubblewrapArguments)
    {
        try
        {
            var start = new ProcessStartInfo("bwrap", bubblewrapArguments)
            {
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            };
            process = Process.Start(start) ?? throw new Win32Exception();
        }
        catch (Win32Exception error)
        {
            throw new RefusalException(
                Refusal.CannotContain,
                "bwrap",
                $"bwrap: {new Win32Exception(error.NativeErrorCode).Message}"
            );
        }
    }

    public async Task<Execution> Run(Launch launch, CancellationToken cancel)
    {
        try
        {
            await process.StandardInput.BaseStream.WriteAsync(Request(launch), cancel);
            long[] reply = MemoryMarshal.Cast<byte, long>(await Read(4 * sizeof(long), cancel)).ToArray();
            string output = await ReadText(cancel),
                error = await ReadText(cancel);
            var run = reply[0] switch
            {
                CannotStart => throw new CannotStartException((int)reply[1]),
                Ended => new Execution(
                    StoppedFor: null,
                    (int)reply[1],
                    output,
                    error,
                    TimeSpan.FromMicroseconds(reply[2])
                ),
                _ => Execution.Stopped(Ruling.TimedOut + (int)reply[0], launch.Limits),
            };
            return run with { LeftFiles = reply[3] != 0 };
        }
        catch (IOException)
        {
            throw new RefusalException(
                Refusal.CannotContain,
                "bwrap",
                (await process.StandardError.ReadToEndAsync(cancel)).Trim()
            );
        }
    }

    /// <summary>The supervisor exits when its input ends, and its output ends when it has.</summary>
    public void Dispose()
    {
        process.StandardInput.BaseStream.Dispose();
        process.StandardOutput.BaseStream.CopyTo(Stream.Null);
        process.WaitForExit();
        process.StandardOutput.Dispose();
        process.StandardError.Dispose();
        process.Dispose();
    }

    private static byte[] Request(Launch launch)
    {
        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes);
        void Write(byte[] text)
        {
            writer.Write((long)text.Length);
            writer.Write(text);
        }

        var limits = launch.Limits;
        Array.ForEach<long>(
            [
                (long)limits.Time.TotalMilliseconds,
                limits.Memory,
                limits.Stack,
                Limits.OutputBytes,
                limits.ErrorBytes,
                Limits.Processes,
            ],
            writer.Write
        );
        Write(Encoding.UTF8.GetBytes(launch.Folder ?? OwnFolder));
        string[] environment =
        [
            $"PATH={Environment.GetEnvironmentVariable("PATH")}",
            .. launch.Variables.Where(item => item.Value is not null).Select(item => $"{item.Name}={item.Value}"),
        ];
        foreach (string[] list in new[] { launch.Words, environment })
        {
            writer.Write((long)list.Length);
            Array.ForEach(list, word => Write(Encoding.UTF8.GetBytes(word)));
        }

        Write(launch.Input);
        return bytes.ToArray();
    }

    private async Task<string> ReadText(CancellationToken cancel) =>
        Encoding.UTF8.GetString(await Read(BitConverter.ToInt64(await Read(sizeof(long), cancel)), cancel));

    private async Task<byte[]> Read(long count, CancellationToken cancel)
    {
        byte[] bytes = new byte[count];
        await process.StandardOutput.BaseStream.ReadExactlyAsync(bytes, cancel);
        return bytes;
    }
}
