namespace PagingSim.Generator.Review;

/// <summary>What a snapshot says of its run. The simulator that wrote it may be gone, so all is read from the text.</summary>
internal static class SnapshotText
{
    public static bool SaysOutOfMemory(string text) =>
        text.Contains(ReportLabels.OutOfMemory, StringComparison.Ordinal);

    /// <summary>Null when the lines that have only numbers are not the listing of a workload.</summary>
    public static Workload? InputOf(string text)
    {
        var listing = text.Split('\n').Where(line => line.All(letter => char.IsAsciiDigit(letter) || letter == ' '));
        try
        {
            return Workload.ParseListing(string.Join('\n', listing));
        }
        catch (WorkloadException)
        {
            return null;
        }
    }
}
