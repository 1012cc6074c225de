using System.Buffers;
using System.Text;

namespace PagingSim.Checker.Running;

/// <summary>Collects one of a program's output streams, and reports when there is too much of it.</summary>
internal sealed class OutputCollector(int limit, Ruling whenFlooded, Action<Execution> stop)
{
    private const int Chunk = 4096;

    private readonly ArrayBufferWriter<byte> bytes = new();

    public string Text => Encoding.UTF8.GetString(bytes.WrittenSpan);

    private bool IsFlooded => bytes.WrittenCount > limit;

    public async Task Drain(Stream stream, CancellationToken cancel)
    {
        if (OperatingSystem.IsWindows())
        {
            // There, reading a pipe blocks even when it is awaited, and would starve the thread pool.
            var reading = new Task(() => DrainBlocking(stream), TaskCreationOptions.LongRunning);
            reading.Start(TaskScheduler.Default);
            await reading.WaitAsync(cancel);
        }
        else
        {
            while (!IsFlooded && await stream.ReadAsync(bytes.GetMemory(Chunk), cancel) is > 0 and int count)
            {
                bytes.Advance(count);
            }
        }

        if (IsFlooded)
        {
            stop(Flood.Stop(whenFlooded, bytes.WrittenSpan[(limit - Flood.TailBytes)..limit]));
        }
    }

    private void DrainBlocking(Stream stream)
    {
        while (!IsFlooded && stream.Read(bytes.GetSpan(Chunk)) is > 0 and int count)
        {
            bytes.Advance(count);
        }
    }
}
