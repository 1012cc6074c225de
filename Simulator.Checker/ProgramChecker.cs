using PagingSim.Checker.Building;
using PagingSim.Checker.Cases;
using PagingSim.Checker.Diagnosing;
using PagingSim.Checker.Diagnosing.Causes;
using PagingSim.Checker.Judging;
using PagingSim.Checker.Running;

namespace PagingSim.Checker;

/// <summary>The steps of a check: build, judge, diagnose, and search for leaks. What can run side by side does.</summary>
internal static class ProgramChecker
{
    /// <param name="request">What to check.</param>
    /// <param name="limiter">Shared by all checks that run at once.</param>
    /// <param name="cancel">Stops the check, and all that it started.</param>
    /// <exception cref="RefusalException">The check cannot be made.</exception>
    public static async Task<CheckResult> Run(CheckRequest request, JobLimiter limiter, CancellationToken cancel)
    {
        using var workspace = new Workspace();
        using var launcher = request.Sandbox?.For(workspace, request.Folder)
            ?? new LocalLauncher(workspace, request.Limits);
        var host = new Host(workspace, launcher, limiter);
        if (!request.IsSource)
        {
            var runner = await RunCases(
                request,
                new Judge(
                    host,
                    new ReadyProgram(request.Program, request.Folder),
                    request.Limits,
                    request.IgnoresTrace
                ),
                cancel
            );
            var faults = await new Diagnosis(runner.Judge, request.Variant, sanitizer: null, cancel).Make(runner.Tally);
            return new CheckResult(request, runner.Tally, faults, [], [.. Notes(runner), Note.ReadyProgram])
            {
                Results = runner.Results,
            };
        }

        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancel);
        var sources = new SourceArguments(request.Program, request.Folder, workspace);
        var program = new SourceProgram(
            Compiler.Find(host, request.Program[0], request.Folder),
            sources,
            request.Limits,
            stop.Token
        );
        List<Task> started = [];
        try
        {
            return await CheckSource(
                request,
                program,
                new Judge(host, program, request.Limits, request.IgnoresTrace),
                started,
                stop.Token
            );
        }
        finally
        {
            // Nothing may still be writing when the workspace goes.
            await stop.CancelAsync();
            await Task.WhenAll(started).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            await program.Idle.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    private static async Task<CheckResult> CheckSource(
        CheckRequest request,
        SourceProgram program,
        Judge judge,
        List<Task> started,
        CancellationToken cancel
    )
    {
        started.AddRange([program.Get(new BuildOptions()), program.Get(Sanitizer.Gentle.BuildOptions)]);
        var build = await program.Require();
        var linting = Lint.Run(program);
        started.Add(linting);
        var runner = await RunCases(request, judge, cancel);
        var lint = await linting;
        var sanitizer = new Sanitizer(program, runner.Judge, lint.Files);
        var faults = await new Diagnosis(runner.Judge, request.Variant, sanitizer, cancel).Make(runner.Tally);
        var memory = await SearchMemory(runner, faults, request.Variant, sanitizer, cancel);

        // Our fills can be lucky too: the judge's fresh memory is zeros.
        var zeros = runner.Judge with { Conditions = new Conditions(new BuildOptions(Fill.Zeros), Fill.None) };
        if (
            faults.Count == 0
            && memory.Disagrees
            && await zeros.CanRun()
            && await RunCases(request with { OnResult = () => { } }, zeros, cancel) is { Tally.Failures: > 0 } unlucky
        )
        {
            runner = unlucky;
            faults = await new Diagnosis(runner.Judge, request.Variant, sanitizer, cancel).Make(runner.Tally);
        }

        bool writesUnseen =
            runner.Tally.LeftFiles && !lint.Warnings.Any(warning => warning.Kind == WarningKind.Sandbox);
        return new CheckResult(
            request,
            runner.Tally,
            faults,
            [
                .. lint.Warnings,
                .. writesUnseen ? [new Warning(WarningKind.WritesFile, Place: null)] : Array.Empty<Warning>(),
                .. memory.Warnings,
            ],
            [
                .. Notes(runner),
                .. new[] { build.FillsStack ? null : (Note?)Note.NoStackFill, memory.Note }.OfType<Note>(),
            ]
        )
        {
            LookedForLeaks = memory.LookedForLeaks,
            Files = lint.Files,
            Results = runner.Results,
        };
    }

    private static async Task<CaseRunner> RunCases(CheckRequest request, Judge judge, CancellationToken cancel)
    {
        var runner = new CaseRunner(judge, request.KeepsResults, request.OnResult);
        await runner.Run(request.Cases.Concat(request.Random.For(request.Variant)), cancel);
        return runner;
    }

    // On input of the wrong form a sound program overruns its arrays too, and what did not end will not end under a sanitizer.
    private static Task<MemorySearch> SearchMemory(
        CaseRunner runner,
        List<Fault> faults,
        Variant asked,
        Sanitizer sanitizer,
        CancellationToken cancel
    )
    {
        var variant = faults.Find(fault => fault.Cause == WrongVariant.Id)?.Solves ?? asked;
        var unsafeCases = runner
            .Tally.Suspects.Where(suspect =>
                variant == asked && (suspect.Verdict.WasStopped || !suspect.Verdict.IsFailure)
            )
            .Select(suspect => suspect.Case.Label.Name)
            .ToHashSet();
        bool isHopeless = faults.Exists(fault =>
            fault.Advice is TextInput.Id or OtherCourse.Id
            || (fault.Cause != WrongVariant.Id && fault.Witness.Verdict.WasStopped && fault.Witness.Workload.IsPlain())
        );
        return MemorySearch.Run(
            sanitizer,
            runner.Judge,
            isHopeless ? [] : BuiltInCases.For(variant).Where(item => !unsafeCases.Contains(item.Label.Name)),
            cancel
        );
    }

    private static IEnumerable<Note> Notes(CaseRunner runner) =>
        runner.Notes.Order().Concat(Conditions.CanFillHeap ? [] : [Note.NoHeapFill]);
}
