using System.Text;

namespace PagingSim.Checker.Running;

/// <summary>Of a stream that met its limit, only one line is kept: the one that the program keeps printing.</summary>
internal static class Flood
{
    /// <summary>How much of the stream is looked at, just before the limit. supervisor.c sends the same.</summary>
    public const int TailBytes = 16 * 1024;

    private const int LongestLine = 80;

    public static Execution Stop(Ruling reason, ReadOnlySpan<byte> tail) =>
        Execution.Stopped(reason) with
        {
            RepeatedLine = FindRepeatedLine(Encoding.UTF8.GetString(tail)),
        };

    private static string? FindRepeatedLine(string tail)
    {
        // The first and the last may be cut. Output without line breaks has nothing else.
        string[] lines = tail.Split(
            ['\r', '\n'],
            StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries
        );
        string[] whole = lines.Length > 2 ? lines[1..^1] : lines;

        // A counter in the line does not make it another line.
        var commonest = whole
            .GroupBy(line => string.Concat(line.Where(letter => !char.IsAsciiDigit(letter))))
            .MaxBy(group => group.Count());
        return commonest?.First() is { } line ? line[..Math.Min(line.Length, LongestLine)] : null;
    }
}
