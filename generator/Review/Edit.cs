using System.Globalization;
using PagingSim.Shell.Text;

namespace PagingSim.Generator.Review;

/// <summary>What happened to a line, without what stayed, so that the same edit is equal in any snapshot.</summary>
/// <param name="What">The edit in words. For a number, which one it is.</param>
/// <param name="Where">The kind of line, where the same words would be another edit in another kind.</param>
/// <param name="Growth">How much a number grew, or null when the edit is not to a number's value.</param>
internal sealed record Edit(string What, string Where = "", long? Growth = null)
{
    public static IEnumerable<Edit> In(LineChange change)
    {
        string where = change.Identity?.Role.ToString() ?? LineShape.Of(change.Before ?? change.After ?? "");
        if (change.Before is not { } before)
        {
            return [new Edit("A line is added", where)];
        }

        if (change.After is not { } after)
        {
            return [new Edit("A line is removed", where)];
        }

        if (before.EndsWith('\r') && !after.EndsWith('\r'))
        {
            return In(change with { Before = before[..^1] }).Prepend(new Edit("The line end CRLF becomes LF"));
        }

        var edits =
            LineShape.Numbers(before).Length == LineShape.Numbers(after).Length
                ? Rewordings(before, after, where).Concat(NumberChanges(before, after, where))
                : [Reshaping(before, after, where)];
        return change.MovedTo is null ? edits : edits.Append(new Edit("A line moves"));
    }

    private static IEnumerable<Edit> Rewordings(string before, string after, string where)
    {
        foreach (var (oldWords, newWords) in LineShape.Words(before).Zip(LineShape.Words(after)))
        {
            if (oldWords != newWords)
            {
                var (removed, added) = WithoutCommonEnds(oldWords, newWords);

                // A word says where it stands. A space or a comma could be anywhere.
                bool hasAWord = (removed + added).Any(char.IsLetter);
                yield return new Edit($"{Quote(removed)} becomes {Quote(added)}", hasAWord ? "" : where);
            }
        }
    }

    private static IEnumerable<Edit> NumberChanges(string before, string after, string where)
    {
        var numbers = LineShape.NamesOfNumbers(before).Zip(LineShape.Numbers(before), LineShape.Numbers(after));
        foreach (var (name, oldNumber, newNumber) in numbers)
        {
            if (oldNumber == newNumber)
            {
                continue;
            }

            string number = $"The {name}";
            long growth = Parse(newNumber) - Parse(oldNumber);
            yield return growth == 0
                ? new Edit($"{number} is padded differently", where)
                : new Edit(number, where, growth);
        }
    }

    // A new field must not hide a wrong number beside it.
    private static Edit Reshaping(string before, string after, string where)
    {
        string[] oldNumbers = LineShape.Numbers(before);
        string[] newNumbers = LineShape.Numbers(after);
        bool grows = newNumbers.Length > oldNumbers.Length;
        bool keepsTheOthers = grows ? IsWithin(oldNumbers, newNumbers) : IsWithin(newNumbers, oldNumbers);
        string what = grows ? "A line has more numbers" : "A line has fewer numbers";
        return new Edit(keepsTheOthers ? what : $"{what}, and others in it change", where);
    }

    private static bool IsWithin(string[] few, string[] many)
    {
        int found = 0;
        foreach (string number in many)
        {
            if (found < few.Length && number == few[found])
            {
                found++;
            }
        }

        return found == few.Length;
    }

    /// <summary>Cuts off what two texts share at either end, but never a part of a word.</summary>
    private static (string Removed, string Added) WithoutCommonEnds(string before, string after)
    {
        int start = before.AsSpan().CommonPrefixLength(after);
        while (start > 0 && char.IsLetterOrDigit(before[start - 1]))
        {
            start--;
        }

        int end = 0;
        while (start + end < Math.Min(before.Length, after.Length) && before[^(end + 1)] == after[^(end + 1)])
        {
            end++;
        }

        while (end > 0 && char.IsLetterOrDigit(before[^end]))
        {
            end--;
        }

        return (before[start..^end], after[start..^end]);
    }

    private static string Quote(string text) => text == "" ? "nothing" : $"\"{SafeText.Escape(text)}\"";

    private static long Parse(string number) => long.Parse(number, CultureInfo.InvariantCulture);
}
