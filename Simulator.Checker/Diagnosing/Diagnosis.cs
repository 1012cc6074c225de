using PagingSim.Checker.Cases;
using PagingSim.Generator.Model;

namespace PagingSim.Checker.Diagnosing;

/// <summary>
/// Takes a program through the steps, and then through the cases that it still fails.
/// docs/architecture.md has the words and the three proofs. This file knows no cause by name.
/// </summary>
internal sealed class Diagnosis(Lab lab, IReadOnlyList<ICause> causes, Theory start)
{
    private readonly WitnessFinder witnesses = new(lab, start);
    private readonly List<Bug> bugs = [];

    // The remedies that are kept for all later steps, and the inputs that the program is right on with them.
    private readonly List<Remedy> remedies = [];
    private readonly List<Workload> passed = [];

    // Inputs that a bug accounts for, although no remedy makes them right.
    private readonly List<(Bug Bug, Func<Workload, bool> Covers)> claims = [];

    /// <summary>The bug of a basic step that nothing makes right. Behind it, nothing can be examined.</summary>
    private Bug? blocker;

    private Theory Theory => Apply(remedies);

    private Part Part => Theory.Variant.Part;

    public async Task<DiagnosisResult> Run(IEnumerable<Case> failedCases)
    {
        OrderedDictionary<Step, StepState> states = [];
        foreach (var step in Step.For(start.Variant))
        {
            int known = bugs.Count;
            states[step] = await Lab.UnlessSpent(Take(step), StepState.NotExamined);
            MarkEarlierStep(states, step, bugs[known..]);
        }

        foreach (var item in failedCases.OrderBy(item => item.Size))
        {
            foreach (var bug in await Lab.UnlessSpent(Blame(item), []))
            {
                bug.Cases.Add(item.Label.Name);
            }
        }

        return new DiagnosisResult([.. states.Select(pair => (pair.Key, pair.Value))], bugs, lab.Budget)
        {
            SetsBugsAside = remedies.Count > 0,
        };
    }

    // An input of several processes may shrink to one, and its bug then has nothing to do with taking turns.
    private static Bug NewBug(string cause, string advice, Step? step, Witness witness)
    {
        bool needsNoTurns = step == Step.Turns && witness.Workload.Processes.Length == 1;
        return new Bug(cause, advice, needsNoTurns ? Step.OneProcess : step, witness);
    }

    private void MarkEarlierStep(OrderedDictionary<Step, StepState> states, Step taken, List<Bug> found)
    {
        if (found.Find(bug => bug.Step != taken)?.Step is not { } earlier)
        {
            return;
        }

        states[earlier] = StepState.Fail;
        if (!found.Exists(bug => bug.Step == taken))
        {
            states[taken] = blocker is null ? StepState.Pass : StepState.NotExamined;
        }
    }

    private async Task<StepState> Take(Step step)
    {
        var inputs = step.Inputs(Theory).Where(input => !BugsCovering(input).Any()).ToList();
        if (blocker is not null || inputs.Count == 0)
        {
            return StepState.NotExamined;
        }

        if (await lab.FirstCertainFailure(inputs, Theory) is not { } failure)
        {
            passed.AddRange(inputs);
            return StepState.Pass;
        }

        await Explain(step, inputs, failure);
        return StepState.Fail;
    }

    private async Task Explain(Step? step, List<Workload> inputs, Trial failure)
    {
        try
        {
            if (await AreExperimentsMeaningful(failure))
            {
                if (await NameTheStepsOwnCause(step, inputs, failure) || await Cure(step, inputs, failure))
                {
                    return;
                }

                failure = await witnesses.Shrink(failure, step);
            }

            Close(step, await NameWhatIsSeen(step, failure));
        }
        catch (BudgetSpentException)
        {
            Close(step, NewBug(Bug.Unexplained, Bug.Unfinished, step, await witnesses.DescribeUnexplained(failure)));
        }
    }

    /// <summary>They are not when two runs of one input differ, for example.</summary>
    private async Task<bool> AreExperimentsMeaningful(Trial failure)
    {
        foreach (var cause in causes.OfType<IVisibleCause>())
        {
            if (await cause.VoidsExperiments(lab, failure))
            {
                return false;
            }
        }

        return true;
    }

    private async Task<Bug> NameWhatIsSeen(Step? step, Trial failure)
    {
        foreach (var cause in causes.OfType<IVisibleCause>())
        {
            if (await cause.See(lab, failure) is { } finding)
            {
                if (bugs.Find(cause.MayFollowFrom) is { } earlier)
                {
                    return earlier;
                }

                var witness = await witnesses.Describe(finding.ShownBy ?? failure, finding);
                return NewBug(cause.Name, finding.Advice, step, witness) with
                {
                    Solves = finding.Solves ?? Theory.Variant,
                };
            }
        }

        return NewBug(Bug.Unexplained, Bug.Unexplained, step, await witnesses.DescribeUnexplained(failure));
    }

    private async Task<bool> NameTheStepsOwnCause(Step? step, List<Workload> inputs, Trial failure)
    {
        if (causes.OfType<IStepCause>().FirstOrDefault(cause => cause.Step == step) is not { } own)
        {
            return false;
        }

        var others = inputs.FindAll(input => !own.Concerns(input, Part));
        if (await lab.FirstFailure(others.Concat(own.Controls(failure.Workload)), Theory) is not null)
        {
            return false;
        }

        var smallest = await witnesses.Shrink(failure, own);
        var controls = own.Controls(failure.Workload).Concat(others.TakeLast(1));
        var bug = NewBug(own.Name, own.Advice, step, await witnesses.Describe(smallest, controls));
        bugs.Add(bug);
        claims.Add((bug, input => own.Concerns(input, Part)));
        passed.AddRange(others);
        return true;
    }

    private async Task<bool> Cure(Step? step, List<Workload> inputs, Trial failure)
    {
        List<Workload> all = [.. inputs, .. passed];
        if (await new CureSearch(lab, [.. causes.OfType<ICurableCause>()], all).Find(failure) is not { } cure)
        {
            return false;
        }

        // A second way to stop on full memory is still the one bug stops-when-full.
        var known = remedies.Select(remedy => remedy.Cause);
        var news = causes.OfType<ICurableCause>().Intersect(cure.Select(remedy => remedy.Cause)).Except(known).ToList();
        remedies.AddRange(cure);
        passed.AddRange(inputs);
        foreach (var cause in news)
        {
            var alone = await Lab.UnlessSpent(lab.FirstFailure(all, Without(cause)), null) ?? failure;
            var witness = await witnesses.ShrinkAndDescribe(alone, step, Theory);
            var bug = NewBug(cause.Name, cause.Name, step, witness) with { Solves = Theory.Variant };
            bugs.Add(bug);
            claims.Add((bug, cause.Spoils));
        }

        return true;
    }

    /// <summary>Keeps a bug that nothing makes right. It accounts for its corner, or else for every input.</summary>
    private void Close(Step? step, Bug bug)
    {
        // An overrun at line 40 may fail both ten-processes and large-counts, and is still one bug.
        bool IsTheSame(Bug known) =>
            ReferenceEquals(known, bug)
            || (
                bug.Cause != Bug.Unexplained
                && (known.Cause, known.Witness.Error?.Place) == (bug.Cause, bug.Witness.Error?.Place)
            );
        var kept = bugs.Find(IsTheSame);
        if (kept is null)
        {
            bugs.Add(kept = bug);
        }

        if (step is { IsBasic: false })
        {
            claims.Add((kept, input => step.IsReachedBy(input, Part)));
        }
        else
        {
            blocker = kept;
        }
    }

    /// <summary>The bugs that a failing case belongs to. A case that none accounts for is one more bug.</summary>
    private async Task<List<Bug>> Blame(Case item)
    {
        var input = Theory.Variant.Adapt(item.Workload);
        if (!Grading.IsGraded(input, Part))
        {
            return bugs.FindAll(bug => bug.Step == Step.OneAccess);
        }

        if (blocker is { Step: not null })
        {
            return await BlameWith(blocker, input);
        }

        if (await lab.Passes(input, Theory))
        {
            return await BugsWhoseRemedyIsNeeded(input);
        }

        var owners = BugsCovering(input).ToList();
        if (owners.Count == 0)
        {
            // A case that runs out of memory belongs to the bug of full-memory, even if that bug's remedy does not make it pass.
            owners = bugs.FindAll(bug => bug.Step?.IsReachedBy(input, Part) == true);
        }

        if (owners.Count > 0)
        {
            return [.. BugsOfAnyAccess(input).Union(owners)];
        }

        if (blocker is null && await lab.FirstCertainFailure([input], Theory) is { } failure)
        {
            await Explain(step: null, [input], failure);
        }

        return blocker is null ? await BugsWhoseRemedyIsNeeded(input) : await BlameWith(blocker, input);
    }

    /// <summary>A bug that nothing makes right gets only the cases that it is shown to touch.</summary>
    private async Task<List<Bug>> BlameWith(Bug uncured, Workload input)
    {
        var certain = BugsOfAnyAccess(input);
        List<Bug> withIt = [.. certain.Union([uncured])];
        bool needsProof = uncured.Witness.Error is { IsMemoryError: true } && !certain.Contains(uncured);
        if (remedies.Count == 0 && !needsProof)
        {
            return withIt;
        }

        // A list of cases matters less than a cause, so like shrinking it gets only the first half of the budget.
        if (!lab.Budget.HasRoomToShrink)
        {
            return certain;
        }

        var trial = await lab.Try(input, Theory);
        if (trial.Passes)
        {
            return await BugsWhoseRemedyIsNeeded(input);
        }

        return !needsProof || await lab.MayShow(uncured, trial) ? withIt : certain;
    }

    /// <summary>What goes wrong on one access goes wrong on any input that has an access.</summary>
    private List<Bug> BugsOfAnyAccess(Workload input) =>
        bugs.FindAll(bug => bug.Step == Step.OneAccess && input.Size().References > 0);

    /// <summary>A case belongs to dirty-heap, say, if it passes only with a heap of zeros.</summary>
    private async Task<List<Bug>> BugsWhoseRemedyIsNeeded(Workload input)
    {
        List<Bug> needed = [];
        foreach (var cause in remedies.Select(remedy => remedy.Cause).Distinct())
        {
            if (!await lab.Passes(input, Without(cause)))
            {
                needed.Add(bugs.First(bug => bug.Cause == cause.Name));
            }
        }

        // Two remedies may each be enough, and a case may be wrong only in the form in which it was asked.
        return needed.Count > 0
            ? needed
            : [.. bugs.Where(bug => remedies.Exists(remedy => remedy.Cause.Name == bug.Cause)).Take(1)];
    }

    /// <summary>A case belongs to the bug of pid-gaps, say, if its PIDs have gaps.</summary>
    private IEnumerable<Bug> BugsCovering(Workload input) =>
        claims.Where(claim => claim.Covers(input)).Select(claim => claim.Bug);

    private Theory Without(ICause cause) => Apply(remedies.Where(remedy => remedy.Cause != cause));

    private Theory Apply(IEnumerable<Remedy> some) => some.Aggregate(start, (theory, remedy) => remedy.Change(theory));
}
