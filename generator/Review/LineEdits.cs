using System.Globalization;
using System.Text.RegularExpressions;

namespace PagingSim.Generator.Review;

/// <summary>Describes a changed line without what stayed, so that the same edit reads the same in any snapshot.</summary>
internal static partial class LineEdits
{
    /// <summary>A null line is one that is not there.</summary>
    public static IEnumerable<string> Between(string? before, string? after)
    {
        if (before is null || after is null)
        {
            return [before is null ? $"added: {after}" : $"removed: {before}"];
        }

        string[] oldPieces = Number().Split(before);
        string[] newPieces = Number().Split(after);
        return oldPieces.Length == newPieces.Length ? BetweenPieces(oldPieces, newPieces) : [Rewording(before, after)];
    }

    // Words and numbers take turns, and words come first.
    private static IEnumerable<string> BetweenPieces(string[] before, string[] after)
    {
        foreach (int index in Enumerable.Range(0, before.Length).Where(index => before[index] != after[index]))
        {
            if (index % 2 == 0)
            {
                yield return Rewording(before[index], after[index]);
            }
            else
            {
                long growth =
                    long.Parse(after[index], CultureInfo.InvariantCulture)
                    - long.Parse(before[index], CultureInfo.InvariantCulture);
                yield return $"the number after \"{before[index - 1]}\" grows by {growth}";
            }
        }
    }

    private static string Rewording(string before, string after)
    {
        int start = before.AsSpan().CommonPrefixLength(after);
        int end = before[start..]
            .Reverse()
            .Zip(after[start..].Reverse())
            .TakeWhile(pair => pair.First == pair.Second)
            .Count();
        return $"\"{before[start..^end]}\" becomes \"{after[start..^end]}\"";
    }

    [GeneratedRegex(@"\b([0-9]{1,18})\b")]
    private static partial Regex Number();
}
