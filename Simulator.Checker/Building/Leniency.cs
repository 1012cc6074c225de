using System.Collections.Concurrent;
using System.Text.RegularExpressions;

namespace PagingSim.Checker.Building;

/// <summary>
/// What makes a newer compiler build all that gcc 12 builds, so that a mark does not depend on the assistant's Linux.
/// gcc 14 and clang 16 turned some warnings into errors.
/// </summary>
internal static partial class Leniency
{
    private const int FirstStrictGcc = 14;

    private static readonly string[] StricterWarnings =
    [
        "implicit-function-declaration",
        "implicit-int",
        "int-conversion",
        "incompatible-pointer-types",
        "incompatible-function-pointer-types",
        "return-mismatch",
        "declaration-missing-parameter-type",
    ];

    // gcc 12 has no such names for these.
    private static readonly string[] StricterTexts =
    [
        "'return' with no value",
        "'return' with a value",
        "parameter names (without types)",
        "type mismatch in conditional expression",
    ];

    // A class is graded with one compiler.
    private static readonly ConcurrentDictionary<string, string[]> Known = [];

    /// <summary>The flags that turn those errors back into warnings. An old gcc needs none.</summary>
    public static async Task<string[]> FlagsFor(Compiler compiler, CancellationToken cancel)
    {
        string name = string.Join(' ', compiler.Words);
        if (Known.TryGetValue(name, out string[]? known))
        {
            return known;
        }

        var macros = await compiler.Run(["-dM", "-E", "-x", "c", "-"], cancel);
        return macros.Succeeded ? Known[name] = FromMacros(macros.Output) : [];
    }

    /// <param name="definitions">The compiler's own macros, as <c>-dM -E</c> prints them.</param>
    public static string[] FromMacros(string definitions)
    {
        if (definitions.Contains("#define __clang__ ", StringComparison.Ordinal))
        {
            // Before clang 19, return-mismatch was a part of return-type.
            var flags = StricterWarnings.Append("return-type").Select(warning => $"-Wno-error={warning}");
            return ["-Wno-unknown-warning-option", .. flags];
        }

        bool isGcc = int.TryParse(GccVersion().Match(definitions).Groups[1].ValueSpan, out int version);
        return isGcc && version >= FirstStrictGcc ? ["-fpermissive"] : [];
    }

    /// <summary>Whether a warning of one compiler is an error in a newer one.</summary>
    public static bool IsRefusedByNewerCompilers(string message) =>
        StricterWarnings.Any(warning => message.EndsWith($"-W{warning}]", StringComparison.Ordinal))
        || StricterTexts.Any(text => message.Contains(text, StringComparison.Ordinal));

    /// <summary>
    /// gcc only warns when a void function is called before its definition. clang has no flag to allow that, so such a
    /// function is declared first. This is null when the log names none.
    /// </summary>
    public static SourceCopy? DeclarationsFor(string log)
    {
        var names = ConflictingFunction().Matches(log).Select(match => match.Groups[1].Value).Distinct().ToList();
        if (names.Count == 0 || !log.Contains("previous implicit declaration is here", StringComparison.Ordinal))
        {
            return null;
        }

        return new SourceCopy("declarations.h", "early/declarations.h")
        {
            Text = string.Join(' ', names.Select(name => $"void {name}();")),
        };
    }

    [GeneratedRegex("#define __GNUC__ ([0-9]+)")]
    private static partial Regex GccVersion();

    [GeneratedRegex("error: conflicting types for '([A-Za-z_][A-Za-z0-9_]*)'")]
    private static partial Regex ConflictingFunction();
}
