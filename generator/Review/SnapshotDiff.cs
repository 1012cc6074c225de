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
                int? newNumber = arrival.Number == oldLine.Number ? null : arrival.Number;
                changes.Add(LineChange.Between(oldLine, arrival) with { MovedTo = newNumber });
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
        var arrivals = added.ToLookup(line => line.Identity);
        Dictionary<TextLine, TextLine> movedTo = [];
        foreach (var line in removed.Where(line => line.Identity is not null).DistinctBy(line => line.Identity))
        {
            if (arrivals[line.Identity].FirstOrDefault() is { } arrival)
            {
                movedTo[line] = arrival;
            }
        }

        return movedTo;
    }
}
