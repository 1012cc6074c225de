namespace PagingSim.Generator.Review;

/// <summary>A row of a diff, and the diff that it is from.</summary>
internal sealed record Example(NamedDiff Run, DiffRow Row);

/// <summary>All lines of one kind that some diffs remove or add, with short snapshots and early lines first.</summary>
internal sealed class TouchedKind
{
    public List<(NamedDiff Run, DiffLine Line)> Removed { get; } = [];

    public List<(NamedDiff Run, DiffLine Line)> Added { get; } = [];

    /// <summary>Whether each snapshot gets back the very lines that it loses.</summary>
    public bool IsOnlyMoved => Removed.Count == Added.Count && Sorted(Removed).SequenceEqual(Sorted(Added));

    /// <summary>Such as "29 removed and 29 added in 29 snapshots".</summary>
    public string Counts()
    {
        string lines = (Removed.Count, Added.Count) switch
        {
            (int removed, 0) => $"{removed} removed",
            (0, int added) => $"{added} added",
            (int removed, int added) => $"{removed} removed and {added} added",
        };
        int snapshots = Removed.Concat(Added).DistinctBy(item => item.Run.Case.Name).Count();
        return $"{lines} in {Phrases.Count(snapshots, "snapshot")}{(IsOnlyMoved ? ", only moved" : "")}";
    }

    /// <summary>The first line that is removed, and the first that its snapshot adds. A moved line is shown in both places.</summary>
    public Example FirstLines()
    {
        if (Removed is not [var (run, old), ..])
        {
            return new Example(Added[0].Run, new DiffRow(Old: null, Added[0].Line));
        }

        var added = Added.Where(item => item.Run == run).Select(item => item.Line);
        var now = IsOnlyMoved ? added.First(line => line.Text == old.Text) : added.FirstOrDefault();
        return new Example(run, new DiffRow(old, now));
    }

    private static IEnumerable<string> Sorted(List<(NamedDiff Run, DiffLine Line)> lines) =>
        lines.Select(item => $"{item.Run.Name} {item.Line.Text}").Order(StringComparer.Ordinal);
}
