using System.Globalization;

namespace PagingSim;

/// <summary>A line of a listing that holds data, split into its words.</summary>
internal sealed record ListingLine(int Number, string[] Words)
{
    private const int LongestQuote = 30;

    // Space, tab, comma, the three no-break spaces, a CJK keyboard's wide space,
    // and the byte-order mark that joining two files leaves in the middle.
    private const string Separators = " \t,\u00A0\u2007\u202F\u3000\uFEFF";

    public static IEnumerable<ListingLine> Split(string listing) =>
        listing
            .Split(["\r\n", "\r", "\n"], StringSplitOptions.None)
            .Select((line, index) => new ListingLine(index + 1, WordsOf(line)))
            .Where(line => line.Words is not ([] or ["load_process()", "start" or "end"]));

    public static int Parse(string word, Field field) =>
        int.TryParse(word, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out int value)
            ? field.Check(value)
            : throw field.Refuse(Quote(word));

    public string Quote() => Quote(string.Join(' ', Words));

    private static string Quote(string text) =>
        text.Length > LongestQuote ? $"\"{text[..LongestQuote]}...\"" : $"\"{text}\"";

    private static string[] WordsOf(string line) =>
        line.Split('#')[0].Split(Separators.ToCharArray(), StringSplitOptions.RemoveEmptyEntries);
}
