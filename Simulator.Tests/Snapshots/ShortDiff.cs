using DiffPlex.Chunkers;
using DiffPlex.DiffBuilder;
using DiffPlex.DiffBuilder.Model;
using PagingSim.Shell.Text;

namespace PagingSim.Tests.Snapshots;

/// <summary>A few lines of a diff, from the first line that differs.</summary>
internal static class ShortDiff
{
    private const int LinesOfEachSide = 5;

    public static string Between(string approved, string received)
    {
        // DiffPlex's defaults would hide a difference in spaces or line ends.
        var lines = new CustomFunctionChunker(text => text.Split('\n'));
        var diff = new SideBySideDiffBuilder(DiffPlex.Differ.Instance, lines, WordChunker.Instance).BuildDiffModel(
            approved,
            received,
            ignoreWhitespace: false
        );
        var rows = diff.OldText.Lines.Zip(diff.NewText.Lines).ToList();
        int first = rows.FindIndex(row => row.First.Type != ChangeType.Unchanged);
        if (first < 0)
        {
            return "The text is the same; look for a stray file of a like name beside it.";
        }

        var shown = rows.Skip(first).Take(LinesOfEachSide).SelectMany(row => Render(row.First, row.Second));
        int hidden = rows.Skip(first + LinesOfEachSide).Count(row => row.First.Type != ChangeType.Unchanged);
        string more = hidden == 0 ? "" : $"\n... and {hidden} more differing lines";
        return $"First difference at line {first + 1} (- approved, + received):\n{string.Join('\n', shown)}{more}";
    }

    private static IEnumerable<string> Render(DiffPiece approved, DiffPiece received) =>
        approved.Type == ChangeType.Unchanged
            ? [$"  {approved.Text}"]
            : [.. Mark('-', approved), .. Mark('+', received)];

    private static string[] Mark(char sign, DiffPiece line) =>
        line.Type == ChangeType.Imaginary ? [] : [$"{sign} {SafeText.Escape(line.Text)}"];
}
