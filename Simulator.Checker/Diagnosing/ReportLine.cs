using System.Globalization;
using PagingSim.Checker.Judging;

namespace PagingSim.Checker.Diagnosing;

internal enum LineKind
{
    Stop,
    Process,
    Table,
    Page,
    Total,

    /// <summary>No part of a report.</summary>
    Foreign,
}

/// <summary>A line of a report as numbers, so that two reports can be compared field by field.</summary>
internal sealed record ReportLine(LineKind Kind, params long[] Numbers)
{
    private const int MostLines = 5000;
    private const int MostForeignLines = 500;

    /// <summary>The text that it was read from, if it was.</summary>
    public OutputLine Source { get; init; }

    public bool IsMisspelt { get; init; }

    /// <summary>Reads loosely, so that a misspelt line still gives its numbers.</summary>
    public static List<ReportLine> Read(IEnumerable<OutputLine> output, Part part)
    {
        int foreign = 0;
        return
        [
            .. output
                .SelectMany(SplitOffStop)
                .Select(line => Read(line, part))
                .Where(line => line.Kind != LineKind.Foreign || ++foreign <= MostForeignLines)
                .Take(MostLines),
        ];
    }

    // A trace may be in the middle of an access's line when memory runs out.
    private static OutputLine[] SplitOffStop(OutputLine line) =>
        line.Text.StartsWith('[') && line.Text.EndsWith(OutputLines.OutOfMemory, StringComparison.Ordinal)
            ? [line, line with { Text = OutputLines.OutOfMemory }]
            : [line];

    private static ReportLine Read(OutputLine line, Part part)
    {
        string text = line.Text;
        long[] numbers = NumbersIn(text);
        bool Has(string word) => text.Contains(word, StringComparison.OrdinalIgnoreCase);
        bool isEntry = (text[0] is '(' or 'L' or '-' || char.IsAsciiDigit(text[0])) && (Has("->") || Has("REF="));
        var (kind, spelling) = numbers switch
        {
            [] when Has("out of memory") => (LineKind.Stop, OutputLines.OutOfMemory),
            [var index, var frame] when isEntry && Has("L1") => (LineKind.Table, $"(L1PT) {index:D3} -> {frame:D3}"),
            [var page, var frame, var count] when isEntry => (
                LineKind.Page,
                $"{(part == Part.Flat ? "" : "(L2PT) ")}{page:D3} -> {frame:D3} REF={count:D3}"
            ),
            [var frames, var faults, var count] when Has("total") => (
                LineKind.Total,
                $"Total: Allocated Frames={frames:D3} Page Faults/References={faults:D3}/{count:D3}"
            ),
            [var pid, var frames, var faults, var count] when Has("process") => (
                LineKind.Process,
                $"** Process {pid:D3}: Allocated Frames={frames:D3} PageFaults/References={faults:D3}/{count:D3}"
            ),
            _ => (LineKind.Foreign, text),
        };
        return new ReportLine(kind, numbers) { Source = line, IsMisspelt = spelling != text };
    }

    // The digit of L1PT is no number.
    private static long[] NumbersIn(string text)
    {
        List<long> numbers = [];
        for (int start = 0; start < text.Length; start++)
        {
            int length = text.AsSpan(start).IndexOfAnyExceptInRange('0', '9') is >= 0 and int end
                ? end
                : text.Length - start;
            char before = start == 0 ? ' ' : text[start - 1];
            if (length > 0 && before is not ('L' or 'l'))
            {
                long value = long.TryParse(text.AsSpan(start, length), CultureInfo.InvariantCulture, out long parsed)
                    ? parsed
                    : long.MaxValue;
                numbers.Add(before == '-' ? -value : value);
            }

            start += length;
        }

        return [.. numbers];
    }
}
