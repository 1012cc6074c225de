using DiffPlex;
using DiffPlex.Chunkers;

namespace PagingSim.Generator.Review;

/// <summary>How a new text differs from an old one, line by line.</summary>
internal static class SnapshotDiff
{
    /// <summary>The lines that differ between two texts of one run, each beside its earlier self.</summary>
    public static IEnumerable<LineChange> OfOneRun(List<TextLine> before, List<TextLine> after) =>
        // The accesses pair in order, whatever their text. Another line pairs by its text, or else by what it is about.
        Pair(before, after, line => line.Identity is { IsInTheReport: false } ? "" : $" {line.Text}", PairByIdentity)
            .Where(pair => pair.Old?.Text != pair.New?.Text);

    /// <summary>Every changed line, with each run of them under its line number and the line before it.</summary>
    public static IEnumerable<string> Plain(string before, string after, string? name = null)
    {
        LineChange? previous = null;
        foreach (var pair in Pair(Split(before), Split(after), line => line.Text, SideBySide))
        {
            if (pair.Old?.Text != pair.New?.Text)
            {
                if (previous?.Old?.Text == previous?.New?.Text)
                {
                    yield return name is null ? $"@@ {pair.Place}" : $"@@ {name}, {pair.Place}";
                    if (previous?.Old is { } context)
                    {
                        yield return $"  {context.Visible}";
                    }
                }

                foreach (string line in pair.Show())
                {
                    yield return line;
                }
            }

            previous = pair;
        }
    }

    private static List<TextLine> Split(string text) =>
        [.. text.Split('\n').Select((line, index) => new TextLine(index + 1, line, Identity: null))];

    private static IEnumerable<LineChange> PairByIdentity(List<TextLine> before, List<TextLine> after) =>
        Pair(before, after, line => line.Identity?.ToString() ?? LineShape.Of(line.Text), PairIfAsMany);

    // What is left may be reworded, or have another PID. But one page's line is not an edit of another's.
    private static IEnumerable<LineChange> PairIfAsMany(List<TextLine> before, List<TextLine> after) =>
        before.Count == after.Count
        && !SideBySide(before, after).Any(pair => IsAnEntry(pair.Old) && IsAnEntry(pair.New))
            ? SideBySide(before, after)
            : SideBySide(before, []).Concat(SideBySide([], after));

    private static bool IsAnEntry(TextLine? line) => line?.Identity?.Role is LineRole.Page or LineRole.Table;

    private static IEnumerable<LineChange> SideBySide(List<TextLine> before, List<TextLine> after) =>
        Enumerable
            .Range(0, Math.Max(before.Count, after.Count))
            .Select(index => new LineChange(before.ElementAtOrDefault(index), after.ElementAtOrDefault(index)));

    /// <summary>Pairs the lines that have equal keys, and leaves the lines between them to another way of pairing.</summary>
    private static List<LineChange> Pair(
        List<TextLine> before,
        List<TextLine> after,
        Func<TextLine, string> key,
        Func<List<TextLine>, List<TextLine>, IEnumerable<LineChange>> pairTheRest
    )
    {
        // DiffPlex's defaults would hide a difference in spaces or line ends. Each key gets an end, so that a last one may be empty.
        string Keys(List<TextLine> lines) => string.Concat(lines.Select(line => key(line) + "\n"));
        var chunker = new CustomFunctionChunker(text => text.Split('\n')[..^1]);
        var diff = Differ.Instance.CreateDiffs(
            Keys(before),
            Keys(after),
            ignoreWhiteSpace: false,
            ignoreCase: false,
            chunker
        );

        List<LineChange> pairs = [];
        int oldNext = 0;
        int newNext = 0;
        foreach (var gap in diff.DiffBlocks)
        {
            pairs.AddRange(SideBySide(before[oldNext..gap.DeleteStartA], after[newNext..gap.InsertStartB]));
            oldNext = gap.DeleteStartA + gap.DeleteCountA;
            newNext = gap.InsertStartB + gap.InsertCountB;
            pairs.AddRange(pairTheRest(before[gap.DeleteStartA..oldNext], after[gap.InsertStartB..newNext]));
        }

        pairs.AddRange(SideBySide(before[oldNext..], after[newNext..]));
        return pairs;
    }
}
