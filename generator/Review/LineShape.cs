using System.Globalization;
using System.Text.RegularExpressions;
using PagingSim.Shell.Text;

namespace PagingSim.Generator.Review;

/// <summary>Takes a line of a snapshot apart into its words and its numbers.</summary>
internal static partial class LineShape
{
    /// <summary>The text before, between and after the numbers, so always one more than there are numbers.</summary>
    public static string[] Words(string line) => Number().Split(line);

    public static string[] Numbers(string line) => [.. Number().Matches(line).Select(match => match.Value)];

    public static long[] Values(string line) =>
        Array.ConvertAll(Numbers(line), number => long.Parse(number, CultureInfo.InvariantCulture));

    /// <summary>Whether one list is the other with some numbers left out.</summary>
    public static bool OnlyGainsOrLoses(long[] before, long[] after)
    {
        var (few, many) = before.Length < after.Length ? (before, after) : (after, before);
        int found = 0;
        foreach (long number in many)
        {
            if (found < few.Length && number == few[found])
            {
                found++;
            }
        }

        return found == few.Length;
    }

    /// <summary>How a person would point at each number, such as <c>number after "REF="</c>.</summary>
    public static List<string> NamesOfNumbers(string line)
    {
        string[] words = Words(line);
        List<string> names = [];
        for (int index = 0; index < words.Length - 1; index++)
        {
            string label = SafeText.Escape(words[index].Trim().TrimStart(':', ',', ']', ' '));
            if (label == "/" && index > 0)
            {
                names.Add($"second {names[^1]}");
            }
            else if (label == "")
            {
                names.Add(index == 0 ? "first number" : "number after another");
            }
            else
            {
                names.Add($"number after \"{label}\"");
            }
        }

        return names;
    }

    /// <summary>The line with <c>#</c> for each number. A list of numbers is one <c>#</c>, however long it is.</summary>
    public static string Of(string line) => NumberList().Replace(line, "#");

    [GeneratedRegex(@"\b[0-9]{1,18}\b")]
    private static partial Regex Number();

    [GeneratedRegex(@"\b[0-9]{1,18}(?: [0-9]{1,18})*\b")]
    private static partial Regex NumberList();
}
