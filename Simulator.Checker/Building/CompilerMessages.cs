using System.Globalization;
using System.Text.RegularExpressions;

namespace PagingSim.Checker.Building;

/// <summary>Reads the warnings and errors of gcc and clang.</summary>
internal static partial class CompilerMessages
{
    public static List<Warning> Warnings(string log) =>
        [.. Read(log).Select(item => new Warning(WarningKind.Compiler, item.Place, item.Text)).Distinct()];

    /// <summary>What goes wrong under C99 alone. An undeclared function compiles, but a pointer that it returns is cut in half.</summary>
    public static IEnumerable<Warning> OnlyInC99(string strictLog, List<Warning> usual) =>
        Read(strictLog)
            .Where(item => item.IsError || item.Text.Contains("implicit declaration", StringComparison.Ordinal))
            .Where(item =>
                item.Place?.Line is not null
                && !usual.Exists(warning =>
                    warning.Place == item.Place && warning.Detail.Split(" [")[0] == item.Text.Split(" [")[0]
                )
            )
            .DistinctBy(item => item.Place)
            .Select(item => new Warning(
                WarningKind.C99,
                item.Place,
                item.Text.Split([" [-W", "; did you mean"], StringSplitOptions.None)[0]
            ));

    private static IEnumerable<(Place? Place, bool IsError, string Text)> Read(string log) =>
        Message()
            .Matches(log)
            .Select(match =>
                (
                    match.Groups["line"].Success
                        ? new Place(
                            match.Groups["file"].Value,
                            int.Parse(match.Groups["line"].Value, CultureInfo.InvariantCulture)
                        )
                        : null,
                    match.Groups["error"].Success,
                    match.Groups["text"].Value
                )
            );

    // The lines that quote the source start with a space.
    [GeneratedRegex(
        @"^(?<file>\S[^\n]*?)(:(?<line>[0-9]{1,9})(:[0-9]+)?)?: (warning|(fatal )?(?<error>error)): (?<text>[^\r\n]*)",
        RegexOptions.Multiline
    )]
    private static partial Regex Message();
}
