namespace PagingSim;

/// <summary>Tells a listing from a binary workload.</summary>
/// <remarks>The third and fourth bytes of a legal binary workload are 0, so none is ever taken for text.</remarks>
internal static class TextDetector
{
    /// <summary>The text, or null when the contents are binary.</summary>
    public static string? Decode(ReadOnlySpan<byte> contents) =>
        contents switch
        {
            // A negative PID, which can begin like a byte-order mark.
            [_, _, 0xFF, 0xFF, ..] => null,
            [0xEF, 0xBB, 0xBF, ..] => RefuseMangledBinary(Read(contents), "UTF-8"),
            [0xFF, 0xFE, ..] or [0xFE, 0xFF, ..] => RefuseMangledBinary(Read(contents), "UTF-16"),
            [not 0, 0, not 0, 0, ..] or [0, not 0, 0, not 0, ..] => throw NotUtf8().AtByte(0),

            // One byte is a workload cut short, even when it is a tab (PID 9) or a space (page size 32).
            [var only] when !"\r\n#"u8.Contains(only) => null,
            _ => contents[..Math.Min(contents.Length, 2 * sizeof(int))].Contains((byte)0) ? null : Read(contents),
        };

    public static WorkloadException NotUtf8() =>
        new("encoding", $"this is neither UTF-8, nor UTF-16 with a byte-order mark; save it as UTF-8");

    private static string Read(ReadOnlySpan<byte> contents)
    {
        using var reader = new StreamReader(new MemoryStream(contents.ToArray()));
        return reader.ReadToEnd();
    }

    private static string RefuseMangledBinary(string text, string encoding) =>
        text.Contains('\0')
            ? throw new WorkloadException(
                "mangled",
                $"a binary workload was turned into {encoding} text, as PowerShell's > does; write it again with --output FILE"
            ).AtByte(0)
            : text;
}
