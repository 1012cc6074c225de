using nietras.SeparatedValues;

namespace PagingSim.Cli.Grade.Intake;

/// <summary>Reads a CSV as a spreadsheet saves it, with whichever separator its language uses.</summary>
internal static class SavedTable
{
    public static IReadOnlyList<char> Separators { get; } = [',', ';', '\t', '|'];

    public static List<string[]> Read(string text, char separator)
    {
        List<string[]> rows = [];
        using var reader = Sep.New(separator)
            .Reader(options => options with { HasHeader = false, Unescape = true, DisableColCountCheck = true })
            .FromText(text);
        foreach (var row in reader)
        {
            rows.Add(row[..].ToStringsArray());
        }

        return rows;
    }

    /// <summary>A row may be shorter than the others.</summary>
    public static string Cell(this string[] row, int column) => row.ElementAtOrDefault(column) ?? "";
}
