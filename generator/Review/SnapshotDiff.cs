namespace PagingSim.Generator.Review;

/// <summary>How a new text differs from an old one, line by line.</summary>
internal sealed class SnapshotDiff(string before, string after)
{
    private readonly List<(TextLine? Old, TextLine? New)> pairs = LinePairing.Pair(
        TextLine.Split(before),
        TextLine.Split(after)
    );

    /// <summary>The lines that differ. A line that left one place and came back in another is one change.</summary>
    public List<LineChange> Changes()
    {
        var removed = pairs.Where(pair => pair.New is null).Select(pair => pair.Old).OfType<TextLine>();
        var added = pairs.Where(pair => pair.Old is null).Select(pair => pair.New).OfType<TextLine>();
        var movedTo = FindMoves(removed, added);
        var arrivals = movedTo.Values.ToHashSet();

        List<LineChange> changes = [];
        foreach (var (oldLine, newLine) in pairs)
        {
            if (oldLine is not null && movedTo.TryGetValue(oldLine, out var arrival))
            {
                changes.Add(LineChange.Between(oldLine, arrival) with { MovedTo = arrival.Number });
            }
            else if (oldLine?.Text != newLine?.Text && (newLine is null || !arrivals.Contains(newLine)))
            {
                changes.Add(LineChange.Between(oldLine, newLine));
            }
        }

        return changes;
    }

    /// <summary>Every changed line, with each run of them under its line number and the line before it.</summary>
    public IEnumerable<string> Lines()
    {
        TextLine? lastOld = null;
        bool isInARun = false;
        foreach (var (oldLine, newLine) in pairs)
        {
            bool differs = oldLine?.Text != newLine?.Text;
            if (differs && !isInARun)
            {
                yield return $"@@ line {(lastOld?.Number ?? 0) + 1}";
                if (lastOld is not null)
                {
                    yield return $"  {LineChange.Reveal(lastOld.Text)}";
                }
            }

            foreach (string line in differs ? LineChange.Between(oldLine, newLine).Show() : [])
            {
                yield return line;
            }

            isInARun = differs;
            lastOld = oldLine ?? lastOld;
        }
    }

    /// <summary>The first lines, and how many more there are.</summary>
    public List<string> FirstLines(int most)
    {
        var lines = Lines().ToList();
        return lines.Count <= most ? lines : [.. lines[..most], $"... and {lines.Count - most} more lines"];
    }

    private static Dictionary<TextLine, TextLine> FindMoves(IEnumerable<TextLine> removed, IEnumerable<TextLine> added)
    {
        // A process may access one page many times, so an access is also known by its place in the process's sequence.
        static (LineIdentity?, string?) Key(TextLine line) =>
            (line.Identity, line.Identity is { Role: LineRole.Access } ? LineShape.Numbers(line.Text)[1] : null);

        var arrivals = added.Where(line => line.Identity is not null).DistinctBy(Key).ToDictionary(Key);
        Dictionary<TextLine, TextLine> movedTo = [];
        foreach (var line in removed)
        {
            if (arrivals.Remove(Key(line), out var arrival))
            {
                movedTo[line] = arrival;
            }
        }

        return movedTo;
    }
}
