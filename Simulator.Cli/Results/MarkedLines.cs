using DiffPlex;
using DiffPlex.Chunkers;
using PagingSim.Checker.Judging;
using PagingSim.Shell.Terminals;

namespace PagingSim.Cli.Results;

/// <summary>Shows a difference as two lines, with carets under the words that differ.</summary>
internal static class MarkedLines
{
    private static readonly DelimiterChunker Tokens = new([' ', '=', '/', ':']);

    public static string[] Show(Difference difference, Style style)
    {
        string[] lines =
        [
            $"  expected  {style.Good(difference.Expected ?? "(the end of the output)")}",
            $"  printed   {style.Bad(difference.Actual ?? "(the end of the output)")}",
        ];
        return difference is { Expected: { } expected, Actual: { } actual } && Carets(expected, actual) is { Length: > 0 } carets
            ? [.. lines, $"            {style.Bad(carets)}"]
            : lines;
    }

    private static string Carets(string expected, string actual)
    {
        // Another kind of line altogether: the words that it shares with the expected one mean nothing.
        if (char.ToUpperInvariant(expected[0]) != char.ToUpperInvariant(actual[0]) && !actual.EndsWith(expected, StringComparison.Ordinal))
        {
            return new string('^', actual.Length);
        }

        var diff = Differ.Instance.CreateDiffs(expected, actual, ignoreWhiteSpace: false, ignoreCase: false, Tokens);
        int ColumnOf(int token) => diff.PiecesNew.Take(token).Sum(piece => piece.Length);

        // With the same tokens around them, numbers are compared in place: a diff would pair up equal ones from other fields.
        var spans = diff.PiecesOld.Count == diff.PiecesNew.Count
            ? Enumerable.Range(0, diff.PiecesNew.Count).Where(token => diff.PiecesOld[token] != diff.PiecesNew[token]).Select(token => (Start: token, Count: 1))
            : diff.DiffBlocks.Select(block => (Start: block.InsertStartB, Count: block.InsertCountB));

        char[] carets = [.. Enumerable.Repeat(' ', actual.Length + 1)];
        foreach (var (start, count) in spans)
        {
            // Something that is missing gets one caret, where it belongs.
            Array.Fill(carets, '^', ColumnOf(start), Math.Max(1, ColumnOf(start + count) - ColumnOf(start)));
        }

        return new string(carets).TrimEnd();
    }
}
