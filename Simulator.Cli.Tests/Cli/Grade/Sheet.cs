using nietras.SeparatedValues;

namespace PagingSim.Tests.Cli.Grade;

/// <summary>Reads <c>grades.csv</c>.</summary>
internal static class Sheet
{
    /// <summary>Each row's cells, by their columns.</summary>
    public static List<Dictionary<string, string>> Read(string results)
    {
        using var reader = Sep.New(',')
            .Reader(options => options with { Unescape = true })
            .FromFile(Path.Join(results, "grades.csv"));
        return [.. reader.Enumerate(row => reader.Header.ColNames.Zip(row[..].ToStringsArray()).ToDictionary())];
    }

    public static string Cells(this Dictionary<string, string> row, params string[] columns) =>
        string.Join('|', columns.Select(column => row[column]));
}
