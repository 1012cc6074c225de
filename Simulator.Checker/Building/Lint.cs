using System.Text.RegularExpressions;

namespace PagingSim.Checker.Building;

/// <summary>What the sources show without being run, and the files that they consist of.</summary>
internal sealed partial record Lint(IReadOnlyList<Warning> Warnings, IReadOnlyList<string> Files)
{
    /// <summary>The detail of the one warning that all uses of this GNU keyword get.</summary>
    public const string TypeofKeyword = "typeof";

    public static async Task<Lint> Run(SourceProgram program)
    {
        var build = await program.Require();
        var sources = program.Sources;

        // Left to C99, one typeof in a macro gives errors wherever that is used.
        // And clang would refuse a void main, which the judge's gcc allows.
        var strict = program.Inspect([
            .. build.Allowances,
            "-fsyntax-only",
            "-Wall",
            SourceProgram.JudgesStandard,
            "-Dtypeof=__typeof__",
            "-Dmain=students_main",
        ]);
        var preprocessed = program.Inspect("-E");
        await Task.WhenAll(strict, preprocessed);

        var code = new OwnCode(sources.Restore((await preprocessed).Output));
        var usual = CompilerMessages.Warnings(sources.Restore(build.Run.Error));
        List<Warning> warnings = [.. sources.Warnings.Distinct()];
        if (Typeof().Matches(code.Text).FirstOrDefault(match => match.Groups[1].Success) is { } use)
        {
            warnings.Add(new Warning(WarningKind.C99, code.PlaceOf(use.Index), TypeofKeyword));
        }

        byte[] built = File.Exists(build.Program) ? File.ReadAllBytes(build.Program) : [];
        warnings.AddRange(CompilerMessages.OnlyInC99(sources.Restore((await strict).Error), usual));
        warnings.AddRange(RefusedCalls.Find(code, built).Distinct());

        // Where C99 was needed, the first attempt's errors may be ones that every compiler gives.
        bool onlyLeniencyWasNeeded = !build.Allowances.Contains(SourceProgram.JudgesStandard);
        var refused = CompilerMessages.RefusedAtFirst(sources.Restore(build.StrictLog), onlyLeniencyWasNeeded);
        var byNewerCompilers = usual.ToLookup(warning => Leniency.IsRefusedByNewerCompilers(warning.Detail));
        warnings.AddRange(
            byNewerCompilers[true]
                .Concat(refused)
                .DistinctBy(warning => warning.Place)
                .Select(warning => warning with { Kind = WarningKind.NewerCompiler })
        );
        warnings.AddRange(byNewerCompilers[false]);
        return new Lint(warnings, [.. code.Files]);
    }

    // The first choice skips strings.
    [GeneratedRegex(@"""(?:\\.|[^""\\\n])*""|\b(typeof)\s*\(")]
    private static partial Regex Typeof();
}
