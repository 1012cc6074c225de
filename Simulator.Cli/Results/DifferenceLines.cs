using DiffPlex;
using PagingSim.Checker.Diagnosing;
using PagingSim.Checker.Judging;
using PagingSim.Cli.Wording;
using PagingSim.Shell.Terminals;
using PagingSim.Shell.Text;

namespace PagingSim.Cli.Results;

/// <summary>Shows a difference as two lines or two whole reports, with carets under the words that differ.</summary>
internal static class DifferenceLines
{
    private const int LabelWidth = 10;

    // The longest line of a trace fits.
    private const int LongestLine = 104;

    public static string Labelled(string label, string text) => $"  {Columns.Pad(label, LabelWidth)}{text}";

    /// <summary>Makes a program's line safe, and short enough to stand beside a label.</summary>
    public static string Fit(string line) => Columns.Clip(line, LongestLine);

    public static List<string> Show(Difference difference, Phrasebook book, Style style) =>
        Show(
            (book.Say("difference.expected"), difference.Expected),
            (book.Say("difference.printed"), difference.Actual),
            book.Say("difference.end"),
            style
        );

    /// <summary>Every line that the other report lacks gets a mark, and carets where it has a partner there.</summary>
    /// <remarks>With <paramref name="onlyLine"/>, the other lines belong to other bugs, and get no carets.</remarks>
    public static List<string> Show(WholeReports whole, int? onlyLine, Phrasebook book, Style style)
    {
        static string Join(List<OutputLine> lines) => string.Join('\n', lines.Select(line => line.Text));
        var diff = Differ.Instance.CreateLineDiffs(Join(whole.Expected), Join(whole.Printed), ignoreWhitespace: false);
        var expected = whole.Expected.ConvertAll(line => $"  {line.Text}");
        var printed = whole.Printed.ConvertAll(line => new List<string> { $"  {Fit(line.Text)}" });
        foreach (var block in diff.DiffBlocks)
        {
            foreach (int index in Enumerable.Range(block.DeleteStartA, block.DeleteCountA))
            {
                expected[index] = style.Good($"! {whole.Expected[index].Text}");
            }

            foreach (int index in Enumerable.Range(block.InsertStartB, block.InsertCountB))
            {
                var (number, text) = (whole.Printed[index].Number, Fit(whole.Printed[index].Text));
                printed[index] = [style.Bad($"! {text}")];
                if (block.DeleteCountA == block.InsertCountB && (onlyLine is null || onlyLine == number))
                {
                    string partner = whole.Expected[block.DeleteStartA + index - block.InsertStartB].Text;
                    printed[index].Add(style.Bad($"  {Carets.Under(text, partner)}"));
                }
            }
        }

        var rows = printed.SelectMany(row => row).DefaultIfEmpty($"  {book.Say("difference.end")}");
        IEnumerable<string> Under(string key, IEnumerable<string> lines) =>
            lines.Select((line, index) => Labelled(index == 0 ? book.Say(key) : "", line));
        return [.. Under("difference.expected", expected), .. Under("difference.printed", rows)];
    }

    /// <param name="first">A label, and its line or null.</param>
    /// <param name="second">The same, and the carets go under this one.</param>
    /// <param name="nothing">What stands for a line that is null.</param>
    /// <param name="style">The colours.</param>
    public static List<string> Show(
        (string Label, string? Line) first,
        (string Label, string? Line) second,
        string nothing,
        Style style
    )
    {
        string? upper = first.Line is null ? null : Fit(first.Line);
        string? lower = second.Line is null ? null : Fit(second.Line);
        List<string> lines =
        [
            Labelled(first.Label, style.Good(upper ?? nothing)),
            Labelled(second.Label, style.Bad(lower ?? nothing)),
        ];
        if (upper is not null && lower is not null && Carets.Under(lower, upper) is { Length: > 0 } carets)
        {
            lines.Add(Labelled("", style.Bad(carets)));
        }

        return lines;
    }
}
