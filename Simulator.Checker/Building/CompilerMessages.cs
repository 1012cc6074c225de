using System.Globalization;
using System.Text.RegularExpressions;

namespace PagingSim.Checker.Building;

/// <summary>Reads the warnings and errors of gcc and clang.</summary>
internal static partial class CompilerMessages
{
    public static List<Warning> Warnings(string log) =>
        [.. Read(log).Select(item => new Warning(WarningKind.Compiler, item.Place, item.Text)).Distinct()];

    /// <summary>The errors that a newer compiler gave before it was made lenient.</summary>
    /// <param name="log">Its messages.</param>
    /// <param name="areAllNew">Whether leniency alone cured them, so that an older compiler gives none of them.</param>
    public static IEnumerable<Warning> RefusedAtFirst(string log, bool areAllNew)
    {
        foreach (var (place, isError, text) in Read(log))
        {
            // A conflict only follows from the early call, which has an error of its own.
            bool isNew = areAllNew && !text.StartsWith("conflicting types", StringComparison.Ordinal);
            if (isError && place is not null && (isNew || Leniency.IsRefusedByNewerCompilers(text)))
            {
                yield return new Warning(WarningKind.Compiler, place, text);
            }
        }
    }

    /// <summary>What goes wrong under C99 alone.</summary>
    public static IEnumerable<Warning> OnlyInC99(string strictLog, List<Warning> usual)
    {
        var known = usual.Select(warning => (warning.Place, WithoutHints(warning.Detail))).ToHashSet();
        HashSet<Place> places = [];
        foreach (var (place, isError, text) in Read(strictLog))
        {
            // An undeclared function compiles, but a pointer that it returns is cut in half.
            bool matters = isError || text.Contains("-Wimplicit-function-declaration", StringComparison.Ordinal);
            if (matters && place is not null && !known.Contains((place, WithoutHints(text))) && places.Add(place))
            {
                yield return new Warning(WarningKind.C99, place, WithoutHints(text));
            }
        }
    }

    private static string WithoutHints(string text) =>
        text.Split([" [-W", "; did you mean"], StringSplitOptions.None)[0];

    private static IEnumerable<(Place? Place, bool IsError, string Text)> Read(string log)
    {
        foreach (var groups in Diagnostic().Matches(log).Select(match => match.Groups))
        {
            bool hasLine = int.TryParse(groups["line"].Value, CultureInfo.InvariantCulture, out int line);
            var place = hasLine ? new Place(groups["file"].Value, line) : null;
            yield return (place, groups["error"].Success, groups["text"].Value);
        }
    }

    // The lines that quote the source start with a space.
    [GeneratedRegex(
        @"^(?<file>\S[^\n]*?)(:(?<line>[0-9]{1,9})(:[0-9]+)?)?: (warning|(fatal )?(?<error>error)): (?<text>[^\r\n]*)",
        RegexOptions.Multiline
    )]
    private static partial Regex Diagnostic();
}
