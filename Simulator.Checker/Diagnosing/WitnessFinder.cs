using PagingSim.Checker.Building;
using PagingSim.Checker.Cases;
using PagingSim.Checker.Judging;
using PagingSim.Checker.Running;

namespace PagingSim.Checker.Diagnosing;

/// <summary>Takes a failure to its smallest input, and reads the facts off that.</summary>
internal sealed class WitnessFinder(Lab lab, Theory start)
{
    private const int MostShrinkingTries = 60;

    /// <summary>The smaller input fails in the same way, stays in its step's corner, and reaches no other.</summary>
    public Task<Trial> Shrink(Trial failure, Step? step)
    {
        var part = failure.Part;
        return Shrink(failure, input => StaysIn(step, input, part) && !NewCorners(input, failure).Any(), cured: null);
    }

    /// <summary>The cause is known, and the smaller input has it too. So the machine may shrink as well.</summary>
    public Task<Trial> Shrink(Trial failure, IStepCause cause)
    {
        bool IsAllowed(Workload input) =>
            cause.Concerns(input, failure.Part) && NewCorners(input, failure).All(step => step == Step.OtherGeometry);
        return Shrink(failure, IsAllowed, cured: null);
    }

    /// <summary>For a bug that has a remedy. Any input will do that fails without it and passes with it.</summary>
    public async Task<Witness> ShrinkAndDescribe(Trial failure, Step? step, Theory cured)
    {
        var smallest = await Shrink(failure, input => StaysIn(step, input, failure.Part), cured);

        // A right 2025 program that gets no header may crash at any line, so that line is no clue.
        bool isRightForm = cured
            .Encode(cured.Variant.Adapt(smallest.Workload))
            .SequenceEqual(smallest.Theory.Encode(smallest.Workload));
        var error = smallest.Run.Crashed && isRightForm ? await Lab.UnlessSpent(lab.FindError(smallest), null) : null;
        return await Describe(smallest, [], error);
    }

    /// <summary>For a step's own cause, given the inputs that are like the failing one and pass.</summary>
    public async Task<Witness> Describe(Trial failure, IEnumerable<Workload> controls) =>
        await Describe(failure, [], await Lab.UnlessSpent(lab.FindError(failure, controls), null));

    public async Task<Witness> Describe(Trial failure, Finding finding)
    {
        bool isAnotherForm = finding.Solves is not null;
        var error = isAnotherForm ? null : finding.Error ?? await Lab.UnlessSpent(lab.FindError(failure), null);
        return await Describe(failure, finding.Facts, error);
    }

    public async Task<Witness> DescribeUnexplained(Trial failure)
    {
        bool dependsOnFills = await Lab.UnlessSpent(ChangesWithUninitialisedMemory(failure), false);
        return await Describe(failure, dependsOnFills ? [new Fact(FactKind.UninitialisedMemory)] : [], error: null);
    }

    private static IEnumerable<Step> NewCorners(Workload input, Trial failure) =>
        Step.All.Where(step =>
            step.IsReachedBy(input, failure.Part) && !step.IsReachedBy(failure.Workload, failure.Part)
        );

    private static bool StaysIn(Step? step, Workload input, Part part)
    {
        if (step is { IsBasic: true })
        {
            return !Step.All.Any(corner => corner.IsReachedBy(input, part));
        }

        return step is null || step.IsReachedBy(input, part);
    }

    private async Task<Trial> Shrink(Trial failure, Func<Workload, bool> isAllowed, Theory? cured)
    {
        var smallest = failure;
        async Task<bool> StillFails(Workload input)
        {
            if (!lab.Budget.HasRoomToShrink)
            {
                return false;
            }

            var trial = await lab.Try(input, failure.Theory);
            bool fails = !trial.Passes && trial.EndsLike(failure) && (cured is null || await lab.Passes(input, cured));
            smallest = fails ? trial : smallest;
            return fails;
        }

        await new Shrinker(failure.Part, isAllowed, StillFails).Shrink(failure.Workload, MostShrinkingTries);
        return smallest;
    }

    private async Task<Witness> Describe(Trial failure, IReadOnlyList<Fact> seen, SourceError? error)
    {
        List<Fact> facts = [.. seen];
        if (failure.EndedNormally && !failure.Run.IsAbridged)
        {
            facts.AddRange(ReportFacts.Of(failure));
            facts.AddRange(TraceFacts.FirstDifference(failure));
        }

        if (lab.Budget.HasRoomToShrink && await Lab.UnlessSpent(FindTheStart(failure), null) is { } begin)
        {
            facts.Add(begin);
        }

        var witness = new Witness(failure.Workload, failure.Theory, ReportFacts.VerdictOn(failure))
        {
            Facts = [.. facts.OrderBy(fact => fact.Kind).DistinctBy(fact => fact.Kind)],
            Error = error,
            Whole = ReportFacts.WholeIfShort(failure),
            IsBehindOthers = failure.Theory != start,
        };
        return failure.Run.StoppedFor is null or Ruling.MemoryLimit
            ? await Lab.UnlessSpent(WithWhatAReplayNeeds(witness, failure), witness)
            : witness;
    }

    private async Task<Witness> WithWhatAReplayNeeds(Witness witness, Trial failure)
    {
        var conditions = failure.Theory.Conditions;
        var unfilled = await lab.Observe(failure, conditions with { Heap = Fill.None });
        var onSmallStack = await lab.Observe(failure, conditions with { HasSmallStack = true });
        return witness with
        {
            NeedsNoFill = unfilled is not null && failure.DidTheSameAs(unfilled.Run),
            UsesLargeStack = !failure.Run.Crashed && onSmallStack is { Run.Crashed: true },
        };
    }

    /// <summary>Halves its way to an access with which the input fails, and without which it passes.</summary>
    private async Task<Fact?> FindTheStart(Trial failure)
    {
        var workload = failure.Workload;

        // A shorter input would leave a process empty, which is a corner of its own.
        int passing = workload.Processes.Count(process => !process.Pages.IsEmpty);
        int failing = workload.Size().References;
        if (
            passing == failing
            || await lab.Varies(failure)
            || !await lab.Passes(workload.FirstAccesses(passing), failure.Theory)
        )
        {
            return null;
        }

        while (failing - passing > 1)
        {
            int middle = (passing + failing) / 2;
            if (await lab.Passes(workload.FirstAccesses(middle), failure.Theory))
            {
                passing = middle;
            }
            else
            {
                failing = middle;
            }
        }

        // Our trace ends where memory runs out, and a wrong program may go on.
        var accesses = Simulation.Trace(workload, failure.Part).Accesses;
        if (passing < accesses.Length)
        {
            return new Fact(FactKind.StartsAt, TraceWriter.WriteLine(accesses[passing], failure.Part));
        }

        return new Fact(FactKind.StartsAfter, TraceWriter.WriteLine(accesses[^1], failure.Part));
    }

    private async Task<bool> ChangesWithUninitialisedMemory(Trial failure)
    {
        var conditions = failure.Theory.Conditions;
        var zeros = conditions with { Heap = Fill.Zeros };

        // Clearing the stack takes a build, which is spared when the sanitized one shows that it makes no difference.
        if (await lab.Sanitize(failure) is { } sanitized && !failure.DidTheSameAs(sanitized.Run))
        {
            zeros = zeros with { Build = conditions.Build with { Stack = Fill.Zeros } };
        }

        return await lab.Observe(failure, zeros) is { } cleared && !failure.DidTheSameAs(cleared.Run);
    }
}
