using PagingSim.Checker.Building;
using PagingSim.Checker.Cases;
using PagingSim.Checker.Diagnosing;
using PagingSim.Checker.Diagnosing.Causes;
using PagingSim.Checker.Judging;
using PagingSim.Checker.Running;

namespace PagingSim.Checker;

/// <summary>The stages of a check: build, judge, diagnose, and search for leaks. What can run side by side does.</summary>
internal sealed class ProgramChecker
{
    private readonly CheckRequest request;
    private readonly CancellationToken cancel;
    private readonly Budget budget;
    private readonly Explainer explainer;
    private readonly List<Task> background = [];

    private ProgramChecker(CheckRequest request, CancellationToken cancel)
    {
        (this.request, this.cancel) = (request, cancel);
        budget = new Budget(request.Limits.Time);
        explainer = new Explainer(request, budget, cancel);
    }

    /// <param name="request">What to check.</param>
    /// <param name="limiter">Shared by all checks that run at once.</param>
    /// <param name="cancel">Stops the check, and all that it started.</param>
    /// <exception cref="RefusalException">The check cannot be made.</exception>
    public static async Task<CheckResult> Run(CheckRequest request, JobLimiter limiter, CancellationToken cancel)
    {
        using var workspace = new Workspace();
        using var launcher = request.Sandbox?.For(workspace, request.SourceRoot ?? request.Folder)
            ?? new LocalLauncher(workspace, request.Limits);
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancel);
        var host = new Host(workspace, launcher, limiter);
        var checker = new ProgramChecker(request, stop.Token);
        if (!request.IsSource)
        {
            return await checker.CheckReadyProgram(host);
        }

        var sources = new SourceArguments(request.Program, request.Folder, workspace);
        var compiler = Compiler.Find(host, request.Program[0], request.Folder);
        var program = new SourceProgram(compiler, sources, request.Limits, stop.Token);
        try
        {
            return await checker.CheckSource(program);
        }
        finally
        {
            // Nothing may still be writing when the workspace is removed.
            await stop.CancelAsync();
            await Task.WhenAll(checker.background).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            await program.Idle.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    private async Task<CheckResult> CheckReadyProgram(Host host)
    {
        var judge = JudgeOf(new ReadyProgram(request.Program, request.Folder), host);
        var result = await explainer.Explain(await RunCases(judge, request.OnResult), sanitizer: null);
        return result with { Notes = [.. result.Notes, Note.ReadyProgram] };
    }

    private async Task<CheckResult> CheckSource(SourceProgram program)
    {
        background.AddRange(program.Get(new BuildOptions()), program.Get(Conditions.Sanitized.Build));
        var build = await program.Require();
        var linting = Lint.Run(program);
        background.Add(linting);

        var runner = await RunCases(JudgeOf(program, program.Compiler.Host), request.OnResult);
        if (await ReservesTooMuch(runner))
        {
            runner = await RunCases(runner.Judge with { CountsReservations = true }, onResult: _ => { });
        }

        var lint = await linting;
        using var sanitizer = new Sanitizer(program, lint.Files, runner.Patience, request.Limits);

        // The diagnosis runs one program at a time, so the control can use another core.
        var leakControl = LeakControl.FindsAKnownLeak(program.Compiler, cancel);
        background.Add(leakControl);
        var result = await explainer.Explain(runner, sanitizer);
        var impatient = runner.Judge with { Limits = runner.Patience.ForExperiments(request.Limits) };
        var toSanitize = AsManyAsThereIsTimeFor(CasesSafeToSanitize(result), runner);
        var memory = await new MemorySearch(sanitizer, impatient, leakControl, cancel).Run(toSanitize);

        // A program may work with our fill of uninitialised memory and fail on the judge, whose fresh memory is zeros.
        var onZeros = runner.Judge with { Conditions = Conditions.Fresh };
        if (result.Passed && memory.FailsOnZeros && await onZeros.CanRun())
        {
            var again = await RunCases(onZeros, onResult: _ => { });
            if (again.Tally.Failures > 0)
            {
                result = await explainer.Explain(again, sanitizer);
            }
        }

        List<Note?> notes = [.. result.Notes, build.FillsStack ? null : Note.NoStackFill, memory.Note];
        return result with
        {
            Diagnosis = await WithWhatIsTooLarge(result.Diagnosis, program.Compiler.Host, build),
            Warnings = CollectWarnings(result, lint, memory),
            Notes = [.. notes.OfType<Note>()],
            LookedForLeaks = memory.LookedForLeaks,
            JudgePassed = request.AsksTheJudge ? await CountWhatTheJudgePasses(runner.Judge, result) : null,
            Files = lint.Files,
        };
    }

    private Judge JudgeOf(ICheckedProgram program, Host host) =>
        new(host, program, request.Limits, request.IgnoresTrace)
        {
            TracedPart = request.RequiresTrace ? request.Variant.Part : null,
        };

    private async Task<CaseRunner> RunCases(Judge judge, Action<int> onResult)
    {
        var runner = new CaseRunner(judge, request.KeepsResults);
        var (random, confirming) = (request.Added.ForEveryProgram(), request.Added.AfterAPass());
        int count = request.Cases.Count + random.Count;
        await runner.Run(request.Cases.Concat(random.For(request.Variant)), cancel, () => onResult(count));
        if (runner.Tally.Failures == 0)
        {
            await runner.Run(confirming.For(request.Variant), cancel, () => onResult(count + confirming.Count));
        }

        if (runner.Tally.Failures == 0 && request.Added.ConfirmsAPass)
        {
            await runner.Run(Step.AsCases(request.Variant), cancel);
        }

        return runner;
    }

    // For a program that fails anyway, only the counts are at stake, so its largest case will do.
    private Task<bool> ReservesTooMuch(CaseRunner runner)
    {
        var tally = runner.Tally;
        var passed = request.Cases.Except(tally.Failed.Select(failure => failure.Case)).ToList();
        passed.RemoveAll(item => tally.Unfinished.Contains(item.Label.Name));
        if (tally.Failures > 0)
        {
            passed = [.. passed.OrderBy(item => item.Size).TakeLast(1)];
            budget.PayForTime(runner.Patience.Slowest);
        }

        return Reservations.AreTooLarge(runner.Judge, passed, cancel);
    }

    private async Task<DiagnosisResult> WithWhatIsTooLarge(DiagnosisResult diagnosis, Host host, Build build)
    {
        static bool Reserves(Bug bug) => bug.Advice == MemoryLimit.Reserved;

        if (
            !diagnosis.Bugs.Any(Reserves)
            || await Reservations.FindLargestVariable(host, build, cancel) is not var (name, bytes)
        )
        {
            return diagnosis;
        }

        var fact =
            bytes >= request.Limits.Memory / 16
                ? new Fact(FactKind.LargeVariable, name, bytes / Limits.Mebibyte)
                : new Fact(FactKind.NoLargeVariable);
        Bug WithTheFact(Bug bug) => bug with { Witness = bug.Witness with { Facts = [fact, .. bug.Witness.Facts] } };
        return diagnosis with { Bugs = [.. diagnosis.Bugs.Select(bug => Reserves(bug) ? WithTheFact(bug) : bug)] };
    }

    // The search can fail a program that has passed so far, and a verdict must not depend on time.
    private List<Case> AsManyAsThereIsTimeFor(List<Case> cases, CaseRunner runner)
    {
        bool isQuickEnough = cases.Count * runner.Patience.Slowest <= budget.TimeLeft;
        return runner.Tally.Failures == 0 || isQuickEnough ? cases : [];
    }

    private static List<Warning> CollectWarnings(CheckResult result, Lint lint, MemoryFindings memory)
    {
        List<Warning> warnings = [.. lint.Warnings];
        if (result.Tally.LeftFiles && !warnings.Exists(warning => warning.Kind == WarningKind.Sandbox))
        {
            warnings.Add(new Warning(WarningKind.WritesFile, Place: null));
        }

        // An error that a bug shows is no longer a mere warning.
        var shown = result.Bugs.Select(bug => bug.Witness.Error?.Place).ToHashSet();
        warnings.AddRange(
            memory.Warnings.Where(warning => warning.Kind == WarningKind.Leak || !shown.Contains(warning.Place))
        );
        return warnings;
    }

    // On input of the wrong form a sound program overruns its arrays too, and what did not end will not end under a sanitizer.
    private List<Case> CasesSafeToSanitize(CheckResult result)
    {
        if (result.Bugs.FirstOrDefault(bug => bug.Cause == WrongVariant.Id) is { } wrongVariant)
        {
            return DemandingCases.For(wrongVariant.Solves);
        }

        bool IsHopeless(Bug bug) =>
            bug.Advice is TextInput.Id or OtherCourse.Id
            || (bug.Step is { IsBasic: true } && bug.Witness.Verdict.WasStopped);
        var cases = result.Bugs.Any(IsHopeless) ? [] : DemandingCases.For(request.Variant);
        return cases.FindAll(item => !result.Tally.Unfinished.Contains(item.Label.Name));
    }

    private async Task<int> CountWhatTheJudgePasses(Judge judge, CheckResult result)
    {
        var files = request.Cases.Where(item => item.Label.Group == CaseGroup.Course).ToList();
        if (result.Tally.Count(CaseGroup.Course, Ruling.Passed) == files.Count)
        {
            return files.Count;
        }

        var unfilled = judge with { Conditions = new Conditions(new BuildOptions(Fill.None), Fill.None) };
        if (!await unfilled.CanRun())
        {
            return 0;
        }

        var runner = new CaseRunner(unfilled, keepsResults: false);
        await runner.Run(files, cancel);
        return runner.Tally.Count(ruling: Ruling.Passed);
    }
}
