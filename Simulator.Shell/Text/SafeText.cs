using System.Globalization;
using System.Text;

namespace PagingSim.Shell.Text;

/// <summary>Makes foreign text safe for a terminal or an XML file.</summary>
internal static class SafeText
{
    /// <summary>Spells out control and invisible characters, such as ESC as <c>\x1B</c>.</summary>
    public static string Escape(string text) => string.Concat(text.EnumerateRunes().Select(Show));

    /// <summary>Escapes each line, and ends it.</summary>
    public static string Lines(IEnumerable<string> lines) => string.Concat(lines.Select(line => Escape(line) + "\n"));

    private static string Show(Rune rune)
    {
        if (IsVisible(rune))
        {
            return rune.ToString();
        }

        return rune.Value <= 0xFF ? $"\\x{rune.Value:X2}" : $"\\u{rune.Value:X4}";
    }

    private static bool IsVisible(Rune rune) =>
        Rune.GetUnicodeCategory(rune) switch
        {
            UnicodeCategory.SpaceSeparator => rune.Value == ' ',
            UnicodeCategory.Control
            or UnicodeCategory.Format
            or UnicodeCategory.OtherNotAssigned
            or UnicodeCategory.LineSeparator
            or UnicodeCategory.ParagraphSeparator => false,
            _ => true,
        };
}
