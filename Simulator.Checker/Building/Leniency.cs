using System.Collections.Concurrent;
using System.Globalization;
using System.Text.RegularExpressions;

namespace PagingSim.Checker.Building;

/// <summary>
/// What makes a newer compiler build all that gcc 12 builds, so that a mark does not depend on the assistant's Linux.
/// gcc 14 and clang 16 turned some warnings into errors, and gcc 15 reads C23, where <c>typedef int bool;</c> is an error.
/// </summary>
/// <param name="Flags">They turn those errors back into warnings. An old gcc needs none.</param>
/// <param name="Standard">The flag for gcc 12's own standard, where the compiler's is a later one.</param>
internal sealed partial record Leniency(string[] Flags, string[] Standard)
{
    private const long C17 = 201710;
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
    private static readonly ConcurrentDictionary<string, Leniency> Known = [];

    public static Leniency None { get; } = new([], []);

    public bool IsNeeded => Flags.Length + Standard.Length > 0;

    public static async Task<Leniency> Of(Compiler compiler, CancellationToken cancel)
    {
        string name = string.Join(' ', compiler.Words);
        if (Known.TryGetValue(name, out var known))
        {
            return known;
        }

        var macros = await compiler.Run(["-dM", "-E", "-x", "c", "-"], cancel);
        return macros.Succeeded ? Known[name] = FromMacros(macros.Output) : None;
    }

    /// <param name="definitions">The compiler's own macros, as <c>-dM -E</c> prints them.</param>
    public static Leniency FromMacros(string definitions)
    {
        var macros = Macro()
            .Matches(definitions)
            .ToDictionary(
                match => match.Groups[1].Value,
                match => long.Parse(match.Groups[2].Value, CultureInfo.InvariantCulture)
            );
        string[] standard = macros.GetValueOrDefault("__STDC_VERSION__") > C17 ? ["-std=gnu17"] : [];
        if (macros.ContainsKey("__clang__"))
        {
            // Before clang 19, return-mismatch was a part of return-type.
            var flags = StricterWarnings.Append("return-type").Select(warning => $"-Wno-error={warning}");
            return new Leniency(["-Wno-unknown-warning-option", .. flags], standard);
        }

        return new Leniency(macros.GetValueOrDefault("__GNUC__") >= FirstStrictGcc ? ["-fpermissive"] : [], standard);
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

        return new SourceCopy("declarations.h", "early/declarations.h", Encoding: null)
        {
            Text = string.Join(' ', names.Select(name => $"void {name}();")),
        };
    }

    [GeneratedRegex("^#define (__clang__|__GNUC__|__STDC_VERSION__) ([0-9]{1,9})", RegexOptions.Multiline)]
    private static partial Regex Macro();

    [GeneratedRegex("error: conflicting types for '([A-Za-z_][A-Za-z0-9_]*)'")]
    private static partial Regex ConflictingFunction();
}
