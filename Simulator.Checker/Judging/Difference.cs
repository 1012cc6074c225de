namespace PagingSim.Checker.Judging;

/// <summary>The first line at which an output leaves the expected report. Its texts are cut short, and not yet safe to show.</summary>
/// <param name="Index">How many lines of the report matched before it.</param>
/// <param name="LineNumber">Where it is in the program's output.</param>
/// <param name="Expected">The report's line, or null when the report is over.</param>
/// <param name="Actual">The program's line, or null when its output is over.</param>
internal sealed record Difference(int Index, int LineNumber, string? Expected, string? Actual)
{
    private const int LongestLine = 200;

    public static Difference? Find(string report, IEnumerable<OutputLine> output)
    {
        using var expectedLines = OutputLines.All(report).GetEnumerator();
        using var actualLines = output.GetEnumerator();
        for (int index = 0, lineNumber = 0; ; index++)
        {
            string? expected = expectedLines.MoveNext() ? expectedLines.Current.Text : null;
            string? actual = actualLines.MoveNext() ? actualLines.Current.Text : null;
            lineNumber = actual is null ? lineNumber + 1 : actualLines.Current.Number;
            if (expected != actual)
            {
                return new Difference(index, lineNumber, Shorten(expected), Shorten(actual));
            }

            if (expected is null)
            {
                return null;
            }
        }
    }

    public static string? Shorten(string? line) => line?[..Math.Min(line.Length, LongestLine)];
}
