namespace PagingSim.Checker.Diagnosing;

/// <summary>Text without a line break, such as "loading...", lands in front of the next line that the program prints.</summary>
internal static class StrayText
{
    private static readonly string[] Labels = [ReportLabels.OutOfMemory, ReportLabels.Process, ReportLabels.Total];

    /// <summary>Each line that has one of the report's labels starts with it.</summary>
    public static string Remove(string output) => string.Join('\n', output.Split('\n').Select(FromItsLabel));

    public static int CountBeforeProcesses(string output) =>
        output.Split('\n').Count(line => line.TrimStart().IndexOf(ReportLabels.Process, StringComparison.Ordinal) > 0);

    private static string FromItsLabel(string line)
    {
        var places = Labels.Select(label => line.IndexOf(label, StringComparison.Ordinal));
        return line[places.Where(place => place >= 0).DefaultIfEmpty().Min()..];
    }
}
