using PagingSim.Checker.Building;
using PagingSim.Checker.Cases;
using PagingSim.Checker.Diagnosing;
using PagingSim.Checker.Judging;
using PagingSim.Checker.Running;
using PagingSim.Checker.Sanitizing;
using PagingSim.Shell.Terminals;

namespace PagingSim.Checker;

/// <summary>The steps of a check: gather the cases, compile, judge, diagnose, and look at memory.</summary>
internal static class ProgramChecker
{
    public static async Task<CheckResult> Run(CheckRequest request, List<Case> cases, Progress progress, CancellationToken cancel)
    {
        // A folder's files show which edition the program is for.
        var variant = request.Variant with { HasHeader = cases.TrueForAll(item => item.Workload.Header is not null) };

        using var launcher = new Launcher();
        using var source = CProgram.IsSource(request.Program[0]) ? new CProgram(request.Program, launcher) : null;
        progress.Show("Starting");
        var (subject, compilerWarnings) = source is null ? (Subject.FromCommandLine(request.Program), []) : await source.Build(cancel);

        var judge = new Judge(launcher, subject, request.Timeout, request.IgnoresTrace);
        int total = cases.Count + request.Random.Count;
        List<CaseResult>? everyResult = request.JUnitPath is null ? null : [];
        var tally = await CaseRunner.Run(judge, cases.Concat(request.Random.For(variant)), result =>
        {
            everyResult?.Add(result);
            progress.CountOneOf(total);
        }, cancel);

        Diagnosis? diagnosis = null;
        if (tally.Simplest is { } simplest)
        {
            progress.Show("Shrinking the simplest failure");
            diagnosis = await Diagnosis.Make(judge, variant, tally, simplest, cancel);
        }

        // On input of the wrong form, a sound program overruns its arrays too.
        IReadOnlyList<string> memoryWarnings = [];
        if (source is not null && diagnosis?.BetterVariant is null && tally.Runaways == 0)
        {
            progress.Show("Looking for leaks and overruns");
            memoryWarnings = await MemoryCheck.Run(source, judge, variant, cancel);
        }

        cancel.ThrowIfCancellationRequested();
        return new CheckResult(request with { Variant = variant }, subject, tally, everyResult ?? [], diagnosis, compilerWarnings, memoryWarnings);
    }
}
