using System.Text;
using System.Text.Unicode;
using PagingSim.Checker.Building;

namespace PagingSim.Cli.Grade.Intake;

/// <summary>Reads text as editors and spreadsheets in Korea save it: in UTF-8, UTF-16 or CP949, with any line ends.</summary>
internal static class SavedText
{
    public static Encoding Korean { get; } = CodePagesEncodingProvider.Instance.GetEncoding(949) ?? Encoding.Latin1;

    public static string Decode(byte[] contents)
    {
        byte[] narrow = SourceText.Narrow(contents);
        string text = (Utf8.IsValid(narrow) ? Encoding.UTF8 : Korean).GetString(narrow);
        return HangulComposer.Compose(text.TrimStart('\uFEFF').ReplaceLineEndings("\n"));
    }
}
