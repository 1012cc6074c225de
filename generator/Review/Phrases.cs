namespace PagingSim.Generator.Review;

/// <summary>Counts and lists, as a review says them.</summary>
internal static class Phrases
{
    public static string Count(int count, string noun) => count == 1 ? $"1 {noun}" : $"{count} {noun}s";

    /// <summary>The first few names, and how many more there are.</summary>
    public static string Some(IEnumerable<string> names, int most = 4)
    {
        var all = names.ToList();
        string first = string.Join(", ", all.Take(most));
        return all.Count > most ? $"{first}, and {all.Count - most} more" : first;
    }
}
