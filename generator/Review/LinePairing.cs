using DiffPlex;
using DiffPlex.Chunkers;
using DiffPlex.Model;

namespace PagingSim.Generator.Review;

/// <summary>A line of a text, with its number from 1.</summary>
internal sealed record TextLine(int Number, string Text, LineIdentity? Identity)
{
    public static TextLine[] Split(string text)
    {
        string[] lines = text.Split('\n');
        return
        [
            .. LineIdentity.OfEach(lines).Select((identity, index) => new TextLine(index + 1, lines[index], identity)),
        ];
    }
}

/// <summary>Finds, for each line of a new text, its earlier self in the old one.</summary>
internal static class LinePairing
{
    // Each way pairs what the ways before it left over. A rewording changes every line of a trace, so if lines were
    // paired by position, one lost line would give all the rest the wrong partner.
    private static readonly Func<TextLine, string>[] Ways =
    [
        line => $"{line.Identity} {line.Text}",
        line => $"{line.Identity} {NumbersOf(line)}",
        line => line.Identity?.ToString() ?? LineShape.Of(line.Text),
        NumbersOf,
    ];

    /// <summary>Every line of both texts, in order. A line that was added or removed has no partner.</summary>
    public static List<(TextLine? Old, TextLine? New)> Pair(TextLine[] before, TextLine[] after)
    {
        // When the accesses are only numbered in another way, as from 1, every line is still in its place.
        static LineIdentity? WithoutPosition(TextLine line) =>
            line.Identity is { } identity ? identity with { Position = null } : null;
        bool isAboutTheSame =
            before.Any(line => line.Identity is not null)
            && before.Select(WithoutPosition).SequenceEqual(after.Select(WithoutPosition));
        return isAboutTheSame ? [.. before.Zip(after)] : Pair(before, after, way: 0);
    }

    private static List<(TextLine? Old, TextLine? New)> Pair(TextLine[] before, TextLine[] after, int way)
    {
        if (way == Ways.Length || before.Length == 0 || after.Length == 0)
        {
            return PairByPosition(before, after);
        }

        List<(TextLine? Old, TextLine? New)> pairs = [];
        int oldNext = 0;
        int newNext = 0;
        foreach (var gap in FindGaps(before.Select(Ways[way]), after.Select(Ways[way])))
        {
            pairs.AddRange(PairByPosition(before[oldNext..gap.DeleteStartA], after[newNext..gap.InsertStartB]));
            oldNext = gap.DeleteStartA + gap.DeleteCountA;
            newNext = gap.InsertStartB + gap.InsertCountB;
            pairs.AddRange(Pair(before[gap.DeleteStartA..oldNext], after[gap.InsertStartB..newNext], way + 1));
        }

        pairs.AddRange(PairByPosition(before[oldNext..], after[newNext..]));
        return pairs;
    }

    private static List<(TextLine? Old, TextLine? New)> PairByPosition(TextLine[] before, TextLine[] after)
    {
        List<(TextLine? Old, TextLine? New)> pairs = [];
        for (int index = 0; index < Math.Max(before.Length, after.Length); index++)
        {
            var oldLine = before.ElementAtOrDefault(index);
            var newLine = after.ElementAtOrDefault(index);
            if (oldLine is null || newLine is null || MayBeTheSame(oldLine, newLine))
            {
                pairs.Add((oldLine, newLine));
            }
            else
            {
                pairs.Add((oldLine, null));
                pairs.Add((null, newLine));
            }
        }

        return pairs;
    }

    private static bool MayBeTheSame(TextLine oldLine, TextLine newLine)
    {
        if ((oldLine.Identity is null) == (newLine.Identity is null))
        {
            return oldLine.Identity == newLine.Identity;
        }

        // An edit can make a line unrecognizable, as when "[PID" becomes "(PID". Its first number still stays.
        return LineShape.Numbers(oldLine.Text).FirstOrDefault() == LineShape.Numbers(newLine.Text).FirstOrDefault();
    }

    private static string NumbersOf(TextLine line) => string.Join(' ', LineShape.Numbers(line.Text));

    // DiffPlex's defaults would hide a difference in spaces or line ends. Each key gets an end, so that a last one may be empty.
    private static IList<DiffBlock> FindGaps(IEnumerable<string> oldKeys, IEnumerable<string> newKeys) =>
        Differ
            .Instance.CreateDiffs(
                string.Concat(oldKeys.Select(key => key + "\n")),
                string.Concat(newKeys.Select(key => key + "\n")),
                ignoreWhiteSpace: false,
                ignoreCase: false,
                new CustomFunctionChunker(text => text.Split('\n')[..^1])
            )
            .DiffBlocks;
}
