using PagingSim.Generator.Model;

namespace PagingSim.Generator.Review;

/// <summary>Shows new inputs by what a person can judge, with a row for each fixture.</summary>
internal static class InputTable
{
    private static readonly string[] Header =
    [
        "Fixture",
        "Processes",
        "References",
        "3-1 end",
        "3-1 faults",
        "3-2 end",
        "3-2 faults",
    ];

    /// <summary>No lines when no snapshot is new or has a new input.</summary>
    public static List<string> Lines(IEnumerable<ChangedSnapshot> snapshots)
    {
        List<string[]> rows = [];
        foreach (var snapshot in snapshots.Where(snapshot => snapshot.IsNew || snapshot.OldInput is not null))
        {
            // The two parts of a fixture give the same row.
            string[] row = Row(snapshot);
            if (rows.Count == 0 || !rows[^1].SequenceEqual(row))
            {
                rows.Add(row);
            }
        }

        return rows.Count == 0 ? [] : Align([Header, .. rows]);
    }

    private static string[] Row(ChangedSnapshot snapshot)
    {
        string name = snapshot.Case.Fixture.Name;
        var after = Figures(name, snapshot.Case.Fixture.Workload);
        var before = snapshot.OldInput is { } input ? Figures($"the old input of {name}", input) : after;
        return [name, .. before.Zip(after, (old, now) => old == now ? now : $"{old} -> {now}")];
    }

    private static List<string> Figures(string inputName, Workload input)
    {
        List<string> figures = [$"{input.Processes.Length}", $"{input.Processes.Sum(process => process.Pages.Length)}"];
        foreach (var part in Enum.GetValues<Part>())
        {
            var result = input.Geometry.Supports(part) ? SimulatedRun.Of(inputName, input, part).Run.Result : null;
            figures.Add(result?.Ending.Name() ?? "none");
            figures.Add($"{result?.Faults ?? 0}");
        }

        return figures;
    }

    private static List<string> Align(List<string[]> rows)
    {
        int[] widths = [.. Header.Select((_, column) => rows.Max(row => row[column].Length))];
        return rows.ConvertAll(row =>
            string.Join("  ", row.Zip(widths, (cell, width) => cell.PadRight(width))).TrimEnd()
        );
    }
}
