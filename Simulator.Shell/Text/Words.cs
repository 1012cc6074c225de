namespace PagingSim.Shell.Text;

internal static class Words
{
    /// <summary>The columns that the output of <c>check</c> keeps to.</summary>
    public const int Width = 100;

    public static string Count(int count, string one, string many) => $"{count} {(count == 1 ? one : many)}";

    /// <summary>The first lines, with a last one that counts the rest when there are too many.</summary>
    public static IEnumerable<string> AtMost(int most, IReadOnlyCollection<string> lines, string what) =>
        lines.Count <= most ? lines : lines.Take(most - 1).Append($"... and {lines.Count - most + 1} more {what}");

    public static IEnumerable<string> Wrap(string text, int width)
    {
        while (text.Length > width && text.LastIndexOf(' ', width) is > 0 and int space)
        {
            yield return text[..space];
            text = text[(space + 1)..];
        }

        yield return text;
    }
}
