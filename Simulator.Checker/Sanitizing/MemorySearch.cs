using PagingSim.Checker.Building;
using PagingSim.Checker.Cases;
using PagingSim.Checker.Judging;

namespace PagingSim.Checker.Sanitizing;

/// <summary>Runs a few cases under the compiler's sanitizers. What they find is a warning, as the judge does not see it.</summary>
internal static class MemoryCheck
{
    // A normal end, an end by running out of memory, a table in the last frame, and the corners where arrays are too small.
    private static readonly string[] CaseNames =
        ["test3", "test3-5", "test3-9", "ten-processes", "pid-gaps", "empty-middle", "all-pages", "one-page-255-times"];

    private static readonly string[] Flags = ["-g", "-w", "-fsanitize=address,undefined", "-fno-omit-frame-pointer"];

    public static async Task<IReadOnlyList<string>> Run(CProgram program, Judge judge, Variant variant, CancellationToken cancel)
    {
        if (await program.TryBuild("sanitized", Flags, cancel) is not { } built)
        {
            return ["note: the compiler has no sanitizers, so leaks and overruns were not looked for"];
        }

        // Memory that a variable still points at was not freed either, and the handout takes marks off for it.
        var command = built.WithEnvironmentVariables(variables => variables
            .Set("ASAN_OPTIONS", $"color=never:stack_trace_format='{SanitizerLog.FrameFormat}'")
            .Set("LSAN_OPTIONS", "use_globals=0:use_stacks=0:use_registers=0")
            .Set("UBSAN_OPTIONS", null));

        List<SanitizerFinding> findings = [];
        foreach (var item in BuiltInCases.For(variant).Where(item => CaseNames.Contains(item.Label.Name)))
        {
            var run = await judge.Launcher.Run(command, item.Workload.ToBinary(), judge.Timeout * 3, cancel);
            if (run.Runaway is not null || SanitizerLog.ShowsBrokenSanitizer(run.Error))
            {
                return [.. Describe(findings), "note: the sanitizers did not finish here, so leaks and overruns may be missed"];
            }

            findings.AddRange(SanitizerLog.Read(run.Error, program.Source, item.Label.Name));
        }

        return [.. Describe(findings)];
    }

    private static IEnumerable<string> Describe(List<SanitizerFinding> findings) => findings
        .DistinctBy(finding => (finding.Line, finding.IsLeak))
        .OrderBy(finding => (finding.IsLeak, finding.Line))
        .Select(finding => finding.Warning);
}
