using DiffPlex;
using DiffPlex.Chunkers;
using DiffPlex.Model;
using PagingSim.Shell.Text;

namespace PagingSim.Generator.Review;

/// <summary>How a received text differs from the approved one, line by line.</summary>
internal sealed class SnapshotDiff(string approved, string received)
{
    // DiffPlex's defaults would hide a difference in spaces or line ends.
    private readonly DiffResult diff = Differ.Instance.CreateDiffs(
        approved,
        received,
        ignoreWhiteSpace: false,
        ignoreCase: false,
        new CustomFunctionChunker(text => text.Split('\n'))
    );

    /// <summary>Equal for two snapshots that changed in the same way.</summary>
    public string Signature =>
        string.Join(
            '\n',
            diff.DiffBlocks.SelectMany(Pairs)
                .SelectMany(pair => LineEdits.Between(pair.Old, pair.New))
                .Distinct()
                .Order(StringComparer.Ordinal)
        );

    /// <summary>Every changed line, with each run of them under its line number and the line before it.</summary>
    public IEnumerable<string> Lines()
    {
        foreach (var block in diff.DiffBlocks)
        {
            yield return $"@@ line {block.DeleteStartA + 1}";
            if (block.DeleteStartA > 0)
            {
                yield return $"  {SafeText.Escape(diff.PiecesOld[block.DeleteStartA - 1])}";
            }

            foreach (var (before, after) in Pairs(block))
            {
                if (before is not null)
                {
                    yield return $"- {SafeText.Escape(before)}";
                }

                if (after is not null)
                {
                    yield return $"+ {SafeText.Escape(after)}";
                }
            }
        }
    }

    /// <summary>The first lines, and how many more there are.</summary>
    public List<string> FirstLines(int most)
    {
        var lines = Lines().ToList();
        return lines.Count <= most ? lines : [.. lines[..most], $"... and {lines.Count - most} more lines"];
    }

    private IEnumerable<(string? Old, string? New)> Pairs(DiffBlock block)
    {
        for (int index = 0; index < Math.Max(block.DeleteCountA, block.InsertCountB); index++)
        {
            string? before = index < block.DeleteCountA ? diff.PiecesOld[block.DeleteStartA + index] : null;
            string? after = index < block.InsertCountB ? diff.PiecesNew[block.InsertStartB + index] : null;
            yield return (before, after);
        }
    }
}
