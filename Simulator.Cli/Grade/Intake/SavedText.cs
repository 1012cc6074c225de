using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;
using PagingSim.Checker.Building;
using PagingSim.Shell.Errors;

namespace PagingSim.Cli.Grade.Intake;

/// <summary>Reads text as editors and spreadsheets in Korea save it: in UTF-8, UTF-16 or CP949, with any line ends.</summary>
internal static partial class SavedText
{
    public static Encoding Korean { get; } = CodePagesEncodingProvider.Instance.GetEncoding(949) ?? Encoding.Latin1;

    public static string Decode(byte[] contents)
    {
        byte[] narrow = SourceText.Narrow(contents);
        string text = (Utf8.IsValid(narrow) ? Encoding.UTF8 : Korean).GetString(narrow);
        return HangulComposer.Compose(text.TrimStart('\uFEFF').ReplaceLineEndings("\n"));
    }

    /// <exception cref="UserError">It is in another encoding, such as Windows-1252, so that letters would be lost.</exception>
    public static string DecodeCleanly(string path, byte[] contents)
    {
        byte[] narrow = SourceText.Narrow(contents);
        var lines = Encoding
            .Latin1.GetString(narrow)
            .Split(["\r\n", "\r", "\n"], StringSplitOptions.None)
            .Select(Encoding.Latin1.GetBytes)
            .ToList();
        int notUtf8 = lines.FindIndex(line => !Utf8.IsValid(line));
        int notKorean = lines.FindIndex(line => !IsKorean(line));
        if (notUtf8 < 0 || notKorean < 0)
        {
            return Decode(contents);
        }

        // The encoding that gets further is the one that was meant.
        throw new UserError(
            $"{path}: line {Math.Max(notUtf8, notKorean) + 1} has a letter that cannot be read; save the file as UTF-8 (in Excel, choose File > Save As > CSV UTF-8)"
        );
    }

    private static bool IsKorean(byte[] line)
    {
        string text = Korean.GetString(line);
        return Korean.GetBytes(text).SequenceEqual(line) && !LoneLetterInALatinWord().IsMatch(text);
    }

    // In Windows-1252, the first two letters of Álvarez happen to be one Korean letter.
    [GeneratedRegex(@"(?<!\P{IsBasicLatin})\P{IsBasicLatin}[a-z]|[a-z]{2}\P{IsBasicLatin}(?!\P{IsBasicLatin})")]
    private static partial Regex LoneLetterInALatinWord();
}
