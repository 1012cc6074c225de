namespace PagingSim.Generator.Review;

/// <summary>Shows new inputs by what a person can judge, with a row for each fixture. Each figure is read from a snapshot.</summary>
internal static class InputTable
{
    private static readonly string[] Header = ["Fixture", "Processes", "References", .. Of("3-1"), .. Of("3-2")];

    /// <summary>No lines when no snapshot is new or has a new input.</summary>
    public static List<string> Lines(IEnumerable<ChangedSnapshot> snapshots)
    {
        var shown = snapshots.Where(snapshot => snapshot.IsNew || snapshot.OldInput is not null);
        List<string[]> rows = [Header, .. shown.GroupBy(snapshot => snapshot.Case.Fixture.Name).Select(Row)];
        int[] widths = [.. Header.Select((_, column) => rows.Max(row => row[column].Length))];
        string Align(string[] row) => string.Concat(row.Zip(widths, (cell, width) => $"  {cell.PadRight(width)}"));
        return rows.Count == 1 ? [] : rows.ConvertAll(row => Align(row).TrimEnd());
    }

    private static string[] Of(string part) => [$"{part} end", $"{part} faults"];

    private static string[] Row(IEnumerable<ChangedSnapshot> ofOneFixture)
    {
        var first = ofOneFixture.First();
        List<string> cells =
        [
            first.Case.Fixture.Name,
            Cell(first, text => $"{SnapshotText.InputOf(text)?.Processes.Length}"),
            Cell(first, text => $"{ReferencesOf(text)}"),
        ];
        foreach (var part in Enum.GetValues<Part>())
        {
            var snapshot = ofOneFixture.FirstOrDefault(snapshot => snapshot.Case.Part == part);
            cells.AddRange(snapshot is null ? ["", ""] : [Cell(snapshot, EndOf), Cell(snapshot, FaultsOf)]);
        }

        return [.. cells];
    }

    private static string Cell(ChangedSnapshot snapshot, Func<string, string> figure)
    {
        var (before, after) = (figure(snapshot.Before ?? snapshot.After), figure(snapshot.After));
        return before == after ? after : $"{before} -> {after}";
    }

    private static int? ReferencesOf(string text) =>
        SnapshotText.InputOf(text)?.Processes.Sum(process => process.Pages.Length);

    private static string EndOf(string text)
    {
        if (SnapshotText.SaysOutOfMemory(text))
        {
            return "no frame";
        }

        return TotalsOf(text) is [_, _, string made] && made == $"{ReferencesOf(text)}" ? "finishes" : "other";
    }

    private static string FaultsOf(string text) => TotalsOf(text) is [_, string faults, _] ? faults : "?";

    /// <summary>The last line's frames, faults and references, without their padding.</summary>
    private static string[] TotalsOf(string text)
    {
        var lastLine = new DiffLine(position: 0, text.TrimEnd().Split('\n')[^1]);
        return Array.ConvertAll(lastLine.Numbers, number => number.TrimStart(' ', '0').PadLeft(1, '0'));
    }
}
