namespace PagingSim.Shell.Text;

/// <summary>Quotes words for a POSIX shell, so that a file name stays a name in a command that we print.</summary>
internal static class ShellWords
{
    public static string Join(params IEnumerable<string> words) => string.Join(' ', words.Select(Quote));

    private static string Quote(string word, int position) =>
        word.Length > 0 && word.All(letter => char.IsLetterOrDigit(letter) || "_-+./,:@".Contains(letter) || (letter == '=' && position > 0))
            ? word
            : $"'{word.Replace("'", @"'\''", StringComparison.Ordinal)}'";
}
