using DiffPlex;
using DiffPlex.Chunkers;

namespace PagingSim.Shell.Text;

/// <summary>Makes a line of carets that points at the words in which one line differs from another.</summary>
internal static class Carets
{
    private static readonly DelimiterChunker Tokens = new([' ', '=', '/', ':', ',', ']']);

    public static string Under(string actual, string expected)
    {
        // Another kind of line altogether: the words that it shares with the expected one mean nothing.
        bool startsAlike =
            char.ToUpperInvariant(expected.FirstOrDefault()) == char.ToUpperInvariant(actual.FirstOrDefault());
        if (!startsAlike && !actual.EndsWith(expected, StringComparison.Ordinal))
        {
            return new string('^', Columns.Of(actual));
        }

        var diff = Differ.Instance.CreateDiffs(expected, actual, ignoreWhiteSpace: false, ignoreCase: false, Tokens);
        int ColumnOf(int token) => diff.PiecesNew.Take(token).Sum(Columns.Of);

        var spans = diff.DiffBlocks.Select(block => (Start: block.InsertStartB, Count: block.InsertCountB));
        if (diff.PiecesOld.Count == diff.PiecesNew.Count)
        {
            // Numbers are then compared in place: a diff would pair up equal ones from other fields.
            var changed = Enumerable
                .Range(0, diff.PiecesNew.Count)
                .Where(token => diff.PiecesOld[token] != diff.PiecesNew[token]);
            spans = changed.Select(token => (token, 1));
        }

        char[] carets = [.. Enumerable.Repeat(' ', Columns.Of(actual) + 1)];
        foreach (var (start, count) in spans)
        {
            // Something that is missing gets one caret, where it belongs.
            Array.Fill(carets, '^', ColumnOf(start), Math.Max(1, ColumnOf(start + count) - ColumnOf(start)));
        }

        return new string(carets).TrimEnd();
    }
}
