using DiffPlex;
using DiffPlex.Chunkers;

namespace PagingSim.Generator.Review;

/// <summary>A removed line beside the added line that DiffPlex puts in its place. One of them may be missing.</summary>
internal sealed record DiffRow(DiffLine? Old, DiffLine? New)
{
    public IEnumerable<DiffLine> Lines => new[] { Old, New }.OfType<DiffLine>();

    public string Place =>
        (Old?.Position, New?.Position) switch
        {
            (var old, null) => $"old line {old}",
            (null, var now) => $"new line {now}",
            var (old, now) => old == now ? $"line {old}" : $"old line {old}, new line {now}",
        };

    /// <summary>The old line after a <c>-</c>, and the new one after a <c>+</c>.</summary>
    public IEnumerable<string> Show()
    {
        if (Old is not null)
        {
            yield return $"- {Old.Visible}";
        }

        if (New is not null)
        {
            yield return $"+ {New.Visible}";
        }
    }
}

/// <summary>How a new text differs from an old one, line by line.</summary>
internal sealed class TextDiff(string before, string after)
{
    // DiffPlex's own splitter would hide a CR.
    private static readonly CustomFunctionChunker AtLineFeeds = new(text => text.Split('\n'));

    public string Before => before;

    public string After => after;

    /// <summary>Each run of neighbouring lines that differ.</summary>
    public List<List<DiffRow>> Blocks => field ??= FindBlocks();

    public IEnumerable<DiffRow> Rows => Blocks.SelectMany(rows => rows);

    /// <summary>
    /// The rows whose new line is in the very place of the old one: the block replaces line for line, and both are as far
    /// from the start of their texts, or from the end. The lines of any other row may stand side by side by chance.
    /// </summary>
    public IEnumerable<DiffRow> Replacements()
    {
        int growth = after.AsSpan().Count('\n') - before.AsSpan().Count('\n');
        bool IsInPlace(DiffRow row) =>
            row is { Old: { } old, New: { } now }
            && (now.Position == old.Position || now.Position == old.Position + growth);
        return Blocks.Where(rows => rows.TrueForAll(IsInPlace)).SelectMany(rows => rows);
    }

    /// <summary>Every changed line, with each block under its line number and the line before it.</summary>
    public IEnumerable<string> Show()
    {
        string[] oldLines = before.Split('\n');
        string[] newLines = after.Split('\n');
        foreach (var block in Blocks)
        {
            yield return $"@@ {block[0].Place}";
            int above = block[0].Lines.First().Position - 1;
            if (above > 0)
            {
                string[] lines = block[0].Old is null ? newLines : oldLines;
                yield return $"  {new DiffLine(above, lines[above - 1]).Visible}";
            }

            foreach (string line in block.SelectMany(row => row.Show()))
            {
                yield return line;
            }
        }
    }

    private static DiffLine? LineOf(IReadOnlyList<string> lines, int start, int count, int offset) =>
        offset < count ? new DiffLine(start + offset + 1, lines[start + offset]) : null;

    private List<List<DiffRow>> FindBlocks()
    {
        var diff = Differ.Instance.CreateDiffs(before, after, ignoreWhiteSpace: false, ignoreCase: false, AtLineFeeds);
        List<List<DiffRow>> blocks = [];
        foreach (var block in diff.DiffBlocks)
        {
            var rows = Enumerable
                .Range(0, Math.Max(block.DeleteCountA, block.InsertCountB))
                .Select(offset => new DiffRow(
                    LineOf(diff.PiecesOld, block.DeleteStartA, block.DeleteCountA, offset),
                    LineOf(diff.PiecesNew, block.InsertStartB, block.InsertCountB, offset)
                ));
            blocks.Add([.. rows]);
        }

        return blocks;
    }
}
