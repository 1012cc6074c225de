using System.Text;
using System.Text.Unicode;

namespace PagingSim;

/// <summary>Tells a listing from a binary workload, and finds the listing's encoding.</summary>
/// <remarks>The third and fourth bytes of a legal binary workload are 0, so none is ever taken for text.</remarks>
internal static class TextDetector
{
    /// <summary>The text, or null when the contents are binary.</summary>
    public static string? Decode(ReadOnlySpan<byte> contents) =>
        contents switch
        {
            // A negative PID, which can begin like a byte-order mark.
            [_, _, 0xFF, 0xFF, ..] => null,
            [0xEF, 0xBB, 0xBF, .. var rest] => RefuseMangledBinary(Encoding.UTF8.GetString(rest), "UTF-8"),
            [0xFF, 0xFE, .. var rest] => RefuseMangledBinary(Encoding.Unicode.GetString(rest), "UTF-16"),
            [0xFE, 0xFF, .. var rest] => RefuseMangledBinary(Encoding.BigEndianUnicode.GetString(rest), "UTF-16"),
            [not 0, 0, not 0, 0, ..] => Encoding.Unicode.GetString(contents),
            [0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode.GetString(contents),
            _ when IsBinary(contents) => null,
            _ when Utf8.IsValid(contents) => Encoding.UTF8.GetString(contents),

            // Outside comments, only a no-break space can be beyond ASCII, so any code page reads well as Latin-1.
            // The file may still spell that space as UTF-8 does.
            _ => Encoding.Latin1.GetString(contents).Replace("\u00C2\u00A0", " ", StringComparison.Ordinal),
        };

    private static bool IsBinary(ReadOnlySpan<byte> contents) =>
        contents switch
        {
            // One byte is a workload cut short, even when it is a tab (PID 9) or a space (page size 32).
            [var only] => !"\r\n#"u8.Contains(only),
            _ => contents[..Math.Min(contents.Length, 2 * sizeof(int))].Contains((byte)0),
        };

    private static string RefuseMangledBinary(string text, string encoding) =>
        text.Contains("\0\0", StringComparison.Ordinal)
            ? throw new WorkloadException(
                "mangled",
                $"a binary workload was turned into {encoding} text, as PowerShell's > does; write it again with --output FILE"
            ).AtByte(0)
            : text;
}
