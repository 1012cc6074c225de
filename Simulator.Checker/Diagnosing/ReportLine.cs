using System.Globalization;
using System.Text.RegularExpressions;
using PagingSim.Checker.Judging;

namespace PagingSim.Checker.Diagnosing;

internal enum LineKind
{
    /// <summary>It says that memory has run out.</summary>
    Stop,
    Process,
    Table,
    Page,
    Total,

    /// <summary>It starts like a line of the report, and has another number of numbers.</summary>
    Garbled,

    /// <summary>No part of a report.</summary>
    Foreign,
}

/// <summary>A line of output, read loosely, so that a misspelt line still gives its numbers.</summary>
/// <param name="Kind">What it seems to be.</param>
/// <param name="Source">Its text and its place.</param>
/// <param name="Digits">Its numbers, as they were printed.</param>
internal sealed partial record ReportLine(LineKind Kind, OutputLine Source, string[] Digits)
{
    private static readonly string[] Openings =
    [
        ReportLabels.Process,
        ReportLabels.Total,
        ReportLabels.RootEntry,
        ReportLabels.LeafEntry,
    ];

    public string Text => Source.Text;

    public long[] Numbers { get; } =
        Array.ConvertAll(Digits, digits =>
            long.TryParse(digits, CultureInfo.InvariantCulture, out long number) ? number : long.MaxValue
        );

    /// <summary>Its words, with a mark for each number.</summary>
    public string Shape => field ??= Number().Replace(Text, "#");

    public bool IsOfTheReport => Kind != LineKind.Foreign;

    public static List<ReportLine> Read(string output) =>
        [.. OutputLines.All(output).SelectMany(SplitOffStop).Select(Read)];

    public static string[] DigitsIn(string text) => [.. Number().Matches(text).Select(match => match.Value)];

    public bool SaysTheSameAs(ReportLine other) => Kind == other.Kind && Numbers.SequenceEqual(other.Numbers);

    public bool Mentions(string label) =>
        Text.Contains(label.Trim('*', ':', '=', '(', ')', ' '), StringComparison.OrdinalIgnoreCase);

    // Memory may run out in the middle of a trace's line, and the message may lack its line break.
    private static IEnumerable<OutputLine> SplitOffStop(OutputLine line)
    {
        if (line.Text.Split(ReportLabels.OutOfMemory, 2) is not [var before, var after] || !Number().IsMatch(line.Text))
        {
            return [line];
        }

        string[] pieces = [before.Trim(), ReportLabels.OutOfMemory, after.Trim()];
        return pieces.Where(piece => piece != "").Select(piece => line with { Text = piece });
    }

    private static ReportLine Read(OutputLine source)
    {
        var line = new ReportLine(LineKind.Foreign, source, DigitsIn(source.Text));
        return line with { Kind = line.Classify() };
    }

    private LineKind Classify()
    {
        bool isEntry =
            StartsWith(ReportLabels.RootEntry) || StartsWith(ReportLabels.LeafEntry) || EntryStart().IsMatch(Text);
        bool hasArrow = isEntry && Mentions(ReportLabels.Arrow);
        bool hasCount = isEntry && Mentions(ReportLabels.References);
        return Digits.Length switch
        {
            0 when Mentions(ReportLabels.OutOfMemory) || OtherStop().IsMatch(Text) => LineKind.Stop,
            2 when hasArrow && Mentions(ReportLabels.RootEntry) => LineKind.Table,
            3 when Mentions(ReportLabels.Total) => LineKind.Total,
            3 when hasArrow || hasCount => LineKind.Page,
            4 when Mentions(ReportLabels.Process) && !hasArrow => LineKind.Process,
            > 0 when Openings.Any(StartsWith) || (hasArrow && hasCount) => LineKind.Garbled,
            _ => LineKind.Foreign,
        };
    }

    private bool StartsWith(string label) => Text.StartsWith(label, StringComparison.Ordinal);

    // A field that is not wholly a number is not a number: 03d, 0a1, and a level's name such as L1. But a label may have
    // lost its space, as in 008REF=001. A dash between two numbers is not a sign.
    [GeneratedRegex("(?:(?<![0-9])-)?(?<![Ll]|[0-9][A-Za-z]{0,2})(?>[0-9]+)(?![a-z]|[A-Z](?![A-Za-z]{2}))")]
    private static partial Regex Number();

    [GeneratedRegex(@"^(-?[0-9]|[(\[]?L(evel)? ?[12P])")]
    private static partial Regex EntryStart();

    [GeneratedRegex(@"out.?of.?m|\bOOM\b|memory (is )?full|not enough mem|메모리.*부족", RegexOptions.IgnoreCase)]
    private static partial Regex OtherStop();
}
