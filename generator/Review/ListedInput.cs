namespace PagingSim.Generator.Review;

/// <summary>Reads a snapshot's input back from its text.</summary>
internal static class ListedInput
{
    /// <summary>A trace lists its input, and no other line of it has only numbers. Null when that is not a workload.</summary>
    public static Workload? In(string trace)
    {
        var listing = trace.Split('\n').Where(line => line.All(letter => char.IsAsciiDigit(letter) || letter == ' '));
        try
        {
            return Workload.ParseListing(string.Join('\n', listing));
        }
        catch (WorkloadException)
        {
            return null;
        }
    }

    public static bool Is(string trace, Workload input) =>
        In(trace) is { } listed && listed.ToBinary().SequenceEqual(input.ToBinary());
}
