namespace PagingSim.Checker.Building;

/// <summary>What the sources show without being run, and the files that they consist of.</summary>
internal sealed record Lint(IReadOnlyList<Warning> Warnings, IReadOnlyList<string> Files)
{
    public static async Task<Lint> Run(SourceProgram program)
    {
        var build = await program.Require();
        var sources = program.Sources;
        var inspections = await Task.WhenAll(
            program.Inspect("-E"),
            program.Inspect("-fsyntax-only", "-Wall", SourceProgram.JudgesStandard)
        );
        var code = new OwnCode(sources.Restore(inspections[0].Output));
        var warnings = CompilerMessages.Warnings(sources.Restore(build.Run.Error));
        return new Lint(
            [
                .. sources.Warnings.Distinct(),
                .. CompilerMessages.OnlyInC99(sources.Restore(inspections[1].Error), warnings),
                .. RefusedCalls
                    .Find(code, File.Exists(build.Program) ? File.ReadAllBytes(build.Program) : [])
                    .Distinct(),
                .. warnings,
            ],
            [.. code.Files]
        );
    }
}
