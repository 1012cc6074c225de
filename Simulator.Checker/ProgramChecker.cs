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
    private readonly List<Task> background = [];

    private ProgramChecker(CheckRequest request, CancellationToken cancel) =>
        (this.request, this.cancel) = (request, cancel);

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
        var result = await Diagnose(await RunCases(judge, request.OnResult), sanitizer: null);
        return result with { Notes = [.. result.Notes, Note.ReadyProgram] };
    }

    private async Task<CheckResult> CheckSource(SourceProgram program)
    {
        background.AddRange(program.Get(new BuildOptions()), program.Get(Conditions.Sanitized.Build));
        var build = await program.Require();
        var linting = Lint.Run(program);
        background.Add(linting);

        var runner = await RunCases(JudgeOf(program, program.Compiler.Host), request.OnResult);
        var lint = await linting;
        using var sanitizer = new Sanitizer(program, lint.Files, runner.Patience, request.Limits);

        // The diagnosis runs one program at a time, so the control can use another core.
        var leakControl = LeakControl.FindsAKnownLeak(program.Compiler, cancel);
        background.Add(leakControl);
        var result = await Diagnose(runner, sanitizer);
        var impatient = runner.Judge with { Limits = runner.Patience.ForExperiments(request.Limits) };
        var memory = await new MemorySearch(sanitizer, impatient, leakControl, cancel).Run(CasesSafeToSanitize(result));

        // A program may work with our fill of uninitialised memory and fail on the judge, whose fresh memory is zeros.
        var onZeros = runner.Judge with { Conditions = Conditions.Fresh };
        if (result.Passed && memory.FailsOnZeros && await onZeros.CanRun())
        {
            var again = await RunCases(onZeros, onResult: () => { });
            if (again.Tally.Failures > 0)
            {
                result = await Diagnose(again, sanitizer);
            }
        }

        List<Note?> notes = [.. result.Notes, build.FillsStack ? null : Note.NoStackFill, memory.Note];
        return result with
        {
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

    private async Task<CaseRunner> RunCases(Judge judge, Action onResult)
    {
        var runner = new CaseRunner(judge, request.KeepsResults, onResult);
        await runner.Run(request.Cases.Concat(request.Random.For(request.Variant)), cancel);
        return runner;
    }

    private async Task<CheckResult> Diagnose(CaseRunner runner, Sanitizer? sanitizer)
    {
        var (judge, failed) = (runner.Judge, runner.Tally.Failed);
        var start = new Theory(request.Variant, judge.Conditions)
        {
            IgnoresTrace = request.IgnoresTrace,
            RequiresTrace = request.RequiresTrace,
        };
        var lab = new Lab(new ExperimentRunner(judge, runner.Patience, sanitizer, cancel));
        var ours = failed.FindAll(failure => WhyNotExamined(failure.Case) is null);
        foreach (var (item, _, run) in ours)
        {
            if (run is not null)
            {
                lab.Remember(item.Workload.ToBinary(), judge.Conditions, run);
            }
        }

        // The steps are taken in any event, but only a case can fail a program.
        var diagnosis = await new Diagnosis(lab, Catalogue.Causes, start).Run(ours.Select(failure => failure.Case));
        List<Bug> bugs = ours.Count > 0 ? [.. diagnosis.Bugs] : [];
        if (ours.Count > 0 && bugs.Count == 0)
        {
            // Unless the budget ran out first, a failure that was too large to keep has been run again, and passed.
            var (cause, advice) = diagnosis.Budget.IsSpent
                ? (Bug.Unexplained, Bug.Unfinished)
                : (Unsteady.Id, Unsteady.Id);
            bugs.Add(AsItRan(cause, advice, ours, start));
        }

        foreach (var others in failed.GroupBy(failure => WhyNotExamined(failure.Case)))
        {
            if (others.Key is { } advice)
            {
                bugs.Add(AsItRan(Bug.Unexplained, advice, [.. others], start));
            }
        }

        Dictionary<BuildOptions, ReplayRecipe> recipes = [];
        foreach (var options in bugs.Select(bug => bug.Witness.Theory.Conditions.Build))
        {
            recipes[options] = await judge.Program.Describe(options);
        }

        return new CheckResult(request, runner.Tally, diagnosis with { Bugs = bugs })
        {
            Recipes = recipes,
            Results = runner.Results,
            Notes = CollectNotes(runner, diagnosis),
        };
    }

    /// <summary>The advice for a case that the diagnosis cannot take on, or null when it can.</summary>
    private string? WhyNotExamined(Case item)
    {
        if (IsOfTheOtherEdition(item))
        {
            return Bug.OtherEdition;
        }

        return item.IsOurs ? null : Bug.NotOurs;
    }

    private bool IsOfTheOtherEdition(Case item) => item.Workload.Header is not null && !request.Variant.HasHeader;

    private static Bug AsItRan(string cause, string advice, List<FailedCase> failures, Theory theory)
    {
        var bug = new Bug(
            cause,
            advice,
            Step: null,
            new Witness(failures[0].Case.Workload, theory, failures[0].Verdict)
        );
        bug.Cases.AddRange(failures.Select(failure => failure.Case.Label.Name));
        return bug;
    }

    private List<Note> CollectNotes(CaseRunner runner, DiagnosisResult diagnosis)
    {
        List<Note> notes = [.. runner.Notes];
        if (!Conditions.CanFillHeap)
        {
            notes.Add(Note.NoHeapFill);
        }

        if (runner.Tally.Failures == 0 && request.IgnoresTrace)
        {
            notes.Add(Note.TraceIgnored);
        }

        if (runner.Tally.Failures == 0 && request.RequiresTrace)
        {
            notes.Add(Note.TraceRequired);
        }

        if (runner.Tally.Failures == 0 && diagnosis.Bugs.Count > 0)
        {
            notes.Add(Note.StepFails);
        }

        if (diagnosis.Budget.IsSpent)
        {
            notes.Add(Note.BudgetSpent);
        }

        if (request.Cases.Any(IsOfTheOtherEdition))
        {
            notes.Add(Note.MixedEditions);
        }

        return notes;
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

        var runner = new CaseRunner(unfilled, keepsResults: false, onResult: () => { });
        await runner.Run(files, cancel);
        return runner.Tally.Count(ruling: Ruling.Passed);
    }
}
