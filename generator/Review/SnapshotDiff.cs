using DiffPlex;
using DiffPlex.Chunkers;
using DiffPlex.Model;

namespace PagingSim.Generator.Review;

/// <summary>How a received text differs from the approved one, line by line.</summary>
internal sealed class SnapshotDiff
{
    // A rewording changes every line of a trace, and one lost line would then pair all the rest with the wrong partner.
    // So changed lines are paired by their numbers, what is left by its shape, and only the rest by position.
    private static readonly Func<string, string>[] WaysToPair =
    [
        line => string.Join(' ', LineShape.Numbers(line)),
        LineShape.Of,
    ];

    private readonly string[] before;
    private readonly string[] after;
    private readonly IList<DiffBlock> blocks;

    public SnapshotDiff(string approved, string received)
    {
        before = approved.Split('\n');
        after = received.Split('\n');
        blocks = Compare(before, after);
    }

    public IEnumerable<LineChange> Changes => blocks.SelectMany(block => Pair(block, way: 0));

    /// <summary>Every changed line, with each run of them under its line number and the line before it.</summary>
    public IEnumerable<string> Lines()
    {
        foreach (var block in blocks)
        {
            yield return $"@@ line {block.DeleteStartA + 1}";
            if (block.DeleteStartA > 0)
            {
                yield return $"  {LineChange.Reveal(before[block.DeleteStartA - 1])}";
            }

            foreach (string line in Pair(block, way: 0).SelectMany(change => change.Show()))
            {
                yield return line;
            }
        }
    }

    /// <summary>The first lines, and how many more there are.</summary>
    public List<string> FirstLines(int most)
    {
        var lines = Lines().ToList();
        return lines.Count <= most ? lines : [.. lines[..most], $"... and {lines.Count - most} more lines"];
    }

    // DiffPlex's defaults would hide a difference in spaces or line ends. Each line gets an end, so that a last one may be empty.
    private static IList<DiffBlock> Compare(IEnumerable<string> oldLines, IEnumerable<string> newLines) =>
        Differ
            .Instance.CreateDiffs(
                string.Concat(oldLines.Select(line => line + "\n")),
                string.Concat(newLines.Select(line => line + "\n")),
                ignoreWhiteSpace: false,
                ignoreCase: false,
                new CustomFunctionChunker(text => text.Split('\n')[..^1])
            )
            .DiffBlocks;

    private List<LineChange> Pair(DiffBlock block, int way)
    {
        if (way == WaysToPair.Length)
        {
            return PairByPosition(block.DeleteStartA, block.DeleteCountA, block.InsertStartB, block.InsertCountB);
        }

        var unpaired = Compare(
            before.Skip(block.DeleteStartA).Take(block.DeleteCountA).Select(WaysToPair[way]),
            after.Skip(block.InsertStartB).Take(block.InsertCountB).Select(WaysToPair[way])
        );

        List<LineChange> changes = [];
        int oldNext = block.DeleteStartA;
        int newNext = block.InsertStartB;
        foreach (var gap in unpaired)
        {
            int oldStart = block.DeleteStartA + gap.DeleteStartA;
            int newStart = block.InsertStartB + gap.InsertStartB;
            changes.AddRange(PairByPosition(oldNext, oldStart - oldNext, newNext, newStart - newNext));
            changes.AddRange(Pair(new DiffBlock(oldStart, gap.DeleteCountA, newStart, gap.InsertCountB), way + 1));
            oldNext = oldStart + gap.DeleteCountA;
            newNext = newStart + gap.InsertCountB;
        }

        int rest = block.DeleteStartA + block.DeleteCountA - oldNext;
        changes.AddRange(PairByPosition(oldNext, rest, newNext, rest));
        return changes;
    }

    private List<LineChange> PairByPosition(int oldStart, int oldCount, int newStart, int newCount)
    {
        List<LineChange> changes = [];
        for (int index = 0; index < Math.Max(oldCount, newCount); index++)
        {
            string? oldLine = index < oldCount ? before[oldStart + index] : null;
            string? newLine = index < newCount ? after[newStart + index] : null;
            int start = oldLine is null ? newStart : oldStart;
            changes.Add(new LineChange(start + index + 1, oldLine, newLine));
        }

        return changes;
    }
}
