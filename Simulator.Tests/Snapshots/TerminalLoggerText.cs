using System.Text.RegularExpressions;

namespace PagingSim.Tests.Snapshots;

/// <summary>
/// Gets a failure's message through VSTest's terminal logger (https://github.com/microsoft/vstest/issues/15268). That
/// sends a line break as <c>!!!!</c>, so the marks of "Out of memory!!" would land on the next line. It also replaces
/// any four of <c>!</c>, <c>~</c> or <c>|</c> with <c>____</c>.
/// </summary>
internal static partial class TerminalLoggerText
{
    private const string ZeroWidthSpace = "\u200B";

    /// <summary>MSBuild sets this for the programs that it starts.</summary>
    public static bool IsNeeded => Environment.GetEnvironmentVariable("_MSBUILDTLENABLED") == "1";

    /// <summary>The result looks the same on a screen. A diff shows a line's own last spaces as <c>\x20</c>.</summary>
    public static string Protect(string message) =>
        ThreeMarksBeforeAFourth()
            .Replace(message, $"$0{ZeroWidthSpace}")
            .Replace("!\n", "! \n", StringComparison.Ordinal);

    [GeneratedRegex(@"([!~|])\1\1(?=\1)")]
    private static partial Regex ThreeMarksBeforeAFourth();
}
