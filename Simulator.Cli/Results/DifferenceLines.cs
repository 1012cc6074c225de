using DiffPlex;
using DiffPlex.Chunkers;
using PagingSim.Checker.Judging;
using PagingSim.Cli.Wording;
using PagingSim.Shell.Terminals;
using PagingSim.Shell.Text;

namespace PagingSim.Cli.Results;

/// <summary>Shows a difference as two lines, with carets under the words that differ.</summary>
internal static class DifferenceLines
{
    private const int LabelWidth = 10;

    private static readonly DelimiterChunker Tokens = new([' ', '=', '/', ':']);

    public static string Labelled(string label, string text) => $"  {Columns.Pad(label, LabelWidth)}{text}";

    /// <summary>Makes a program's line safe, and short enough to stand beside a label.</summary>
    public static string Fit(string line) => Columns.Clip(line, Columns.Screen - LabelWidth - 2);

    public static string[] Show(Difference difference, Phrasebook book, Style style)
    {
        var (expected, actual) = (
            difference.Expected is { } ours ? Fit(ours) : null,
            difference.Actual is { } theirs ? Fit(theirs) : null
        );
        string[] lines =
        [
            Labelled(book.Say("difference.expected"), style.Good(expected ?? book.Say("difference.end"))),
            Labelled(book.Say("difference.printed"), style.Bad(actual ?? book.Say("difference.end"))),
        ];
        return expected is not null && actual is not null && Carets(expected, actual) is { Length: > 0 } carets
            ? [.. lines, Labelled("", style.Bad(carets))]
            : lines;
    }

    private static string Carets(string expected, string actual)
    {
        // Another kind of line altogether: the words that it shares with the expected one mean nothing.
        if (
            char.ToUpperInvariant(expected[0]) != char.ToUpperInvariant(actual[0])
            && !actual.EndsWith(expected, StringComparison.Ordinal)
        )
        {
            return new string('^', Columns.Of(actual));
        }

        var diff = Differ.Instance.CreateDiffs(expected, actual, ignoreWhiteSpace: false, ignoreCase: false, Tokens);
        int ColumnOf(int token) => diff.PiecesNew.Take(token).Sum(Columns.Of);

        // With the same tokens around them, numbers are compared in place: a diff would pair up equal ones from other fields.
        var spans =
            diff.PiecesOld.Count == diff.PiecesNew.Count
                ? Enumerable
                    .Range(0, diff.PiecesNew.Count)
                    .Where(token => diff.PiecesOld[token] != diff.PiecesNew[token])
                    .Select(token => (Start: token, Count: 1))
                : diff.DiffBlocks.Select(block => (Start: block.InsertStartB, Count: block.InsertCountB));

        char[] carets = [.. Enumerable.Repeat(' ', Columns.Of(actual) + 1)];
        foreach (var (start, count) in spans)
        {
            // Something that is missing gets one caret, where it belongs.
            Array.Fill(carets, '^', ColumnOf(start), Math.Max(1, ColumnOf(start + count) - ColumnOf(start)));
        }

        return new string(carets).TrimEnd();
    }
}
