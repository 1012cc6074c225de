using System.Text;

namespace PagingSim.Checker.Judging;

/// <summary>A line that is not blank, with one space between its tokens.</summary>
internal readonly record struct OutputLine(int Number, string Text);

/// <summary>Splits output as DMOJ's standard checker does: blank lines, line-end style and spacing do not count.</summary>
internal static class OutputLines
{
    private static readonly string[] Openings = [ReportLabels.OutOfMemory, ReportLabels.Process, ReportLabels.Total];

    public static IEnumerable<OutputLine> All(string output)
    {
        using var reader = new StringReader(output);
        for (int number = 1; reader.ReadLine() is { } line; number++)
        {
            if (JoinTokens(line) is { Length: > 0 } text)
            {
                yield return new OutputLine(number, text);
            }
        }
    }

    /// <summary>Only the lines that look like the report's, from the first that can open one.</summary>
    public static IEnumerable<OutputLine> OfReport(string output) =>
        All(output)
            .Select(WithoutTraceBeforeStop)
            .SkipWhile(line => !IsOpening(line.Text))
            .Where(line => IsOpening(line.Text) || IsTableLine(line.Text));

    /// <summary>A trace may be in the middle of an access's line when memory runs out.</summary>
    public static OutputLine WithoutTraceBeforeStop(OutputLine line) =>
        line.Text.EndsWith(ReportLabels.OutOfMemory, StringComparison.Ordinal)
            ? line with
            {
                Text = ReportLabels.OutOfMemory,
            }
            : line;

    /// <summary>A quick look, for a line as it was printed.</summary>
    public static bool LooksLikeTheReports(ReadOnlySpan<char> line)
    {
        var text = line.Trim();
        return !text.IsEmpty && (IsOpening(text) || IsTableLine(text) || text.EndsWith(ReportLabels.OutOfMemory));
    }

    public static bool IsOpening(ReadOnlySpan<char> line)
    {
        foreach (string opening in Openings)
        {
            if (line.StartsWith(opening, StringComparison.OrdinalIgnoreCase))
            {
                return true;
            }
        }

        return false;
    }

    private static bool IsTableLine(ReadOnlySpan<char> line)
    {
        bool startsLikeOne =
            char.IsAsciiDigit(line[0]) || line[0] == ReportLabels.RootEntry[0] || line[0] == ReportLabels.LeafEntry[0];
        return startsLikeOne && line.Contains(ReportLabels.Arrow, StringComparison.Ordinal);
    }

    private static string JoinTokens(ReadOnlySpan<char> line)
    {
        var text = new StringBuilder();
        foreach (var token in line.SplitAny(" \t\v\f"))
        {
            if (!line[token].IsEmpty)
            {
                text.Append(text.Length == 0 ? "" : " ").Append(line[token]);
            }
        }

        return text.ToString();
    }
}
