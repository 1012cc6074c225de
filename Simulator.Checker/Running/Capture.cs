using System.Buffers;
using System.Text;

namespace PagingSim.Checker.Running;

/// <summary>Collects one of a program's output streams, and stops the program when there is too much of it.</summary>
internal sealed class Capture(CancellationTokenSource stop)
{
    // Room for a program that dumps its page table after each of 2550 accesses.
    public const int LimitInMebibytes = 8;

    private readonly ArrayBufferWriter<byte> bytes = new();

    public bool IsFlooded => bytes.WrittenCount > LimitInMebibytes * 1024 * 1024;

    public string Text => IsFlooded ? "" : Encoding.UTF8.GetString(bytes.WrittenSpan);

    public async Task Drain(Stream stream, CancellationToken cancel)
    {
        while (!IsFlooded && await stream.ReadAsync(bytes.GetMemory(), cancel) is > 0 and int count)
        {
            bytes.Advance(count);
        }

        if (IsFlooded)
        {
            await stop.CancelAsync();
        }
    }
}
