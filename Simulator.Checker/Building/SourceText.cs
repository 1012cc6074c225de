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

    /// <summary>Compilers cannot read UTF-16.</summary>
    public static bool IsUtf16(byte[] contents) => contents is [0xFF, 0xFE, ..] or [0xFE, 0xFF, ..];

    /// <summary>Other encodings keep their bytes: only comments and strings can be beyond ASCII.</summary>
    public static byte[] Narrow(byte[] contents)
    {
        using var reader = new StreamReader(new MemoryStream(contents));
        return IsUtf16(contents) ? Encoding.UTF8.GetBytes(reader.ReadToEnd()) : contents;
    }

    public static IEnumerable<string> Includes(byte[] contents) =>
        Include().Matches(Encoding.UTF8.GetString(Narrow(contents))).Select(match => match.Groups[1].Value);

    public static string WithoutTxt(string name) =>
        name.EndsWith(".txt", StringComparison.OrdinalIgnoreCase) ? name[..^".txt".Length] : name;

    private static string Extension(string name) => Path.GetExtension(WithoutTxt(name)).ToLowerInvariant();

    [GeneratedRegex("""#[ \t]*include[ \t]*"([^"\n\0]+)["]""")]
    private static partial Regex Include();
}
