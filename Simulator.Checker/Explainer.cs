using PagingSim.Checker.Building;
using PagingSim.Checker.Cases;
using PagingSim.Checker.Diagnosing;
using PagingSim.Checker.Diagnosing.Causes;
using PagingSim.Checker.Judging;
using PagingSim.Checker.Running;

namespace PagingSim.Checker;

/// <summary>Turns the cases that were run into a result, with a bug for each kind of failure.</summary>
internal sealed class Explainer(CheckRequest request, Budget budget, CancellationToken cancel)
{
    /// <exception cref="RefusalException">A crash may be due to our own small stack.</exception>
    public async Task<CheckResult> Explain(CaseRunner runner, Sanitizer? sanitizer)
    {
        var (judge, failed) = (runner.Judge, runner.Tally.Failed);
        if (runner.Tally.Failures == 0 && request.Added.ConfirmsAPass)
        {
            var steps = Step.For(request.Variant).Select(step => (step, StepState.Pass));
            return await ToResult(runner, new DiagnosisResult([.. steps], Bugs: [], budget));
        }

        var start = new Theory(request.Variant, judge.Conditions)
        {
            IgnoresTrace = request.IgnoresTrace,
            RequiresTrace = request.RequiresTrace,
        };
        var lab = new Lab(new ExperimentRunner(judge, runner.Patience, sanitizer, cancel), budget);
        var ours = failed.FindAll(failure => WhyNotExamined(failure.Case) is null);
        foreach (var (item, _, run) in ours)
        {
            if (run is not null)
            {
                lab.Remember(item.Workload.ToBinary(), judge.Conditions, run);
            }
        }

        // Where the user has chosen the cases, the steps are taken too, but only a case can fail the program.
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

        RequireEnoughStack(bugs);
        return await ToResult(runner, diagnosis with { Bugs = bugs });
    }

    // A crash that has a cause or a bad pointer behind it is the program's in any event.
    private void RequireEnoughStack(List<Bug> bugs)
    {
        static bool MayBeAnOverflow(Bug bug) =>
            bug.Cause is Crash.Id or Bug.Unexplained && CrashNames.IsBadAddress(bug.Witness.Verdict.ExitCode);

        if (bugs.Exists(MayBeAnOverflow) && InheritedLimits.FindSmallStack(request.Limits) is long bytes)
        {
            throw new RefusalException(Refusal.SmallStack, request.Program[0], $"{bytes / Limits.Mebibyte}");
        }
    }

    private async Task<CheckResult> ToResult(CaseRunner runner, DiagnosisResult diagnosis)
    {
        Dictionary<BuildOptions, ReplayRecipe> recipes = [];
        foreach (var options in diagnosis.Bugs.Select(bug => bug.Witness.Theory.Conditions.Build))
        {
            recipes[options] = await runner.Judge.Program.Describe(options);
        }

        return new CheckResult(request, runner.Tally, diagnosis)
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

        if (runner.Tally.Failures == 0 && diagnosis.Steps.Any(step => step.State == StepState.Fail))
        {
            notes.Add(Note.StepFails);
        }

        if (diagnosis.Budget.IsSpent)
        {
            notes.Add(diagnosis.Budget.IsOutOfTime ? Note.TimeSpent : Note.BudgetSpent);
        }

        if (request.Cases.Any(IsOfTheOtherEdition))
        {
            notes.Add(Note.MixedEditions);
        }

        return notes;
    }
}
