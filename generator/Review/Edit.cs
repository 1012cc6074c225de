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
        string where = change.Identity?.Role.ToString() ?? LineShape.Of((change.Old ?? change.New)?.Text ?? "");
        return (change.Old, change.New) switch
        {
            (null, _) => [new Edit("A line is added", where)],
            (_, null) => [new Edit("A line is removed", where)],
            var (before, after) => In(before.Text, after.Text, where).Distinct(),
        };
    }

    /// <summary>Says edits that differ only in their amounts as one.</summary>
    public static string Describe(IEnumerable<Edit> alike)
    {
        var byGrowth = alike.OrderBy(edit => edit.Growth).ToList();
        var (least, most) = (byGrowth[0], byGrowth[^1]);
        if (least != most)
        {
            return $"{least.What} changes by amounts from {least.Growth:+0;-0} to {most.Growth:+0;-0}";
        }

        return least.Growth is null ? least.What : $"{least.What} changes by {least.Growth:+0;-0}";
    }

    private static IEnumerable<Edit> In(string before, string after, string where)
    {
        if (before.EndsWith('\r') && !after.EndsWith('\r'))
        {
            return In(before[..^1], after, where).Prepend(new Edit("The line end CRLF becomes LF"));
        }

        var (oldValues, newValues) = (LineShape.Values(before), LineShape.Values(after));
        if (oldValues.Length == newValues.Length)
        {
            return Rewordings(before, after, where).Concat(NumberChanges(before, after, where));
        }

        // A new field must not hide a wrong number beside it.
        string what = newValues.Length > oldValues.Length ? "A line has more numbers" : "A line has fewer numbers";
        bool keepsTheOthers = LineShape.OnlyGainsOrLoses(oldValues, newValues);
        return [new Edit(keepsTheOthers ? what : $"{what}, and others in it change", where)];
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
        var (oldNumbers, newNumbers) = (LineShape.Numbers(before), LineShape.Numbers(after));
        foreach (int index in Enumerable.Range(0, oldNumbers.Length).Where(at => oldNumbers[at] != newNumbers[at]))
        {
            var (oldName, newName) = (LineShape.NamesOfNumbers(before)[index], LineShape.NamesOfNumbers(after)[index]);
            string number = oldName == newName ? $"The {oldName}" : $"The {oldName}, now the {newName},";
            long growth = LineShape.Values(after)[index] - LineShape.Values(before)[index];
            yield return growth == 0
                ? new Edit($"{number} is padded differently", where)
                : new Edit(number, where, growth);
        }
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
}
