namespace PagingSim.Shell.Text;

/// <summary>Quotes words, so that a file name stays a name in a command that we print.</summary>
internal static class ShellWords
{
    /// <summary>For a POSIX shell.</summary>
    public static string Join(params IEnumerable<string> words) => string.Join(' ', words.Select(Quote));

    /// <summary>For a POSIX shell, anywhere but as the command's name.</summary>
    public static string QuoteArgument(string word) => Quote(word, position: 1);

    public static string JoinForCmd(params IEnumerable<string> words) => string.Join(' ', words.Select(QuoteForCmd));

    /// <summary>For the system that we run on.</summary>
    public static string JoinHere(params IEnumerable<string> words) =>
        OperatingSystem.IsWindows() ? JoinForCmd(words) : Join(words);

    private static bool IsPlain(string word, string marks) =>
        word.Length > 0 && word.All(letter => char.IsLetterOrDigit(letter) || marks.Contains(letter));

    private static string Quote(string word, int position) =>
        IsPlain(word, position == 0 ? "_-+./,:@" : "_-+./,:@=")
            ? word
            : $"'{word.Replace("'", @"'\''", StringComparison.Ordinal)}'";

    private static string QuoteForCmd(string word, int position)
    {
        if (IsPlain(word, position == 0 ? @"_-.:\" : @"_-+./,:@=\"))
        {
            return word;
        }

        // cmd.exe expands %NAME% even inside quotes.
        string escaped = word.Replace("\"", "\"\"", StringComparison.Ordinal)
            .Replace("%", "\"^%\"", StringComparison.Ordinal);
        return $"\"{escaped}\"";
    }
}
