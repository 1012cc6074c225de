using System.Text;
using System.Text.RegularExpressions;

namespace PagingSim.Checker.Building;

/// <summary>Tells sources by their names, and reads them as editors save them.</summary>
internal static partial class SourceText
{
    /// <summary>The compiler's name for the file's language, or null when it is not a source. Notepad adds .txt, and .C is C.</summary>
    public static string? LanguageOf(string name) =>
        Extension(name) switch
        {
            ".c" => "c",
            ".cpp" or ".cc" or ".cxx" or ".c++" => "c++",
            _ => null,
        };

    public static bool IsHeader(string name) => Extension(name) is ".h" or ".hpp" or ".hh";

    /// <summary>The name that iconv has for the encoding, when it is one that compilers cannot read.</summary>
    public static string? WideEncoding(byte[] contents) =>
        contents switch
        {
            [0xFF, 0xFE, ..] or [0xFE, 0xFF, ..] => "UTF-16",
            [not 0, 0, not 0, 0, ..] => "UTF-16LE",
            [0, not 0, 0, not 0, ..] => "UTF-16BE",
            _ => null,
        };

    /// <summary>Other encodings keep their bytes: only comments and strings can be beyond ASCII.</summary>
    public static byte[] Narrow(byte[] contents)
    {
        if (WideEncoding(contents) is null)
        {
            return contents;
        }

        var wide = contents[0] is 0xFE or 0 ? Encoding.BigEndianUnicode : Encoding.Unicode;
        return Encoding.UTF8.GetBytes(wide.GetString(contents).TrimStart('\uFEFF'));
    }

    public static IEnumerable<string> Includes(byte[] contents) =>
        Include().Matches(Encoding.UTF8.GetString(Narrow(contents))).Select(match => match.Groups[1].Value);

    public static string WithoutTxt(string name) =>
        name.EndsWith(".txt", StringComparison.OrdinalIgnoreCase) ? name[..^".txt".Length] : name;

    private static string Extension(string name) => Path.GetExtension(WithoutTxt(name)).ToLowerInvariant();

    [GeneratedRegex("""#[ \t]*include[ \t]*"([^"\n\0]+)["]""")]
    private static partial Regex Include();
}
