using PagingSim.Generator.Model;

namespace PagingSim.Generator.Review;

/// <summary>Compares the old and the new input of fixtures by what a person can judge, with a row for each.</summary>
internal static class InputTable
{
    private static readonly string[] Header =
    [
        "Fixture",
        "Processes",
        "References",
        "3-1 ending",
        "3-1 faults",
        "3-2 ending",
        "3-2 faults",
    ];

    /// <summary>No lines when no snapshot has a new input.</summary>
    public static List<string> Lines(IEnumerable<ReceivedSnapshot> snapshots)
    {
        List<string[]> rows = [];
        foreach (var snapshot in snapshots)
        {
            if (snapshot.OldInput is { } old)
            {
                string[] row = Row(snapshot.Case.Fixture.Name, old, snapshot.Case.Fixture.Workload);

                // The two parts of a fixture give the same row.
                if (rows.Count == 0 || !rows[^1].SequenceEqual(row))
                {
                    rows.Add(row);
                }
            }
        }

        return rows.Count == 0 ? [] : Align([Header, .. rows]);
    }

    private static string[] Row(string name, Workload before, Workload after) =>
        [name, .. Figures(before).Zip(Figures(after), (old, now) => $"{old} -> {now}")];

    private static List<string> Figures(Workload input)
    {
        List<string> figures = [$"{input.Processes.Length}", $"{input.Processes.Sum(process => process.Pages.Length)}"];
        foreach (var part in Enum.GetValues<Part>())
        {
            var result = input.Geometry.Supports(part) ? Simulation.Run(input, part) : null;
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
