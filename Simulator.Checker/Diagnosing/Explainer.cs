using PagingSim.Checker.Cases;
using PagingSim.Checker.Diagnosing.Causes;

namespace PagingSim.Checker.Diagnosing;

/// <summary>A confirmed cause: its remedy, and the trials without and with it.</summary>
internal sealed record Explanation(Cause Cause, Remedy Remedy, Trial Before, Trial After);

/// <summary>Makes the experiments on one failure: each cause alone, then in pairs, then beside a fault that none explains.</summary>
internal sealed class Explainer(Lab lab, IEnumerable<Cause> causes)
{
    private readonly List<Explanation> attempts = [];

    /// <summary>Whether the controls are left out, as they are for a mere lead.</summary>
    public bool IsHasty { get; init; }

    public async Task<Explanation[]?> Alone(Trial failure)
    {
        foreach (var cause in causes)
        {
            await foreach (var attempt in Attempt(cause, failure))
            {
                if (attempt.After.Passes && await Confirm(attempt))
                {
                    return [attempt];
                }

                attempts.AddRange(attempt.After.Passes ? [] : [attempt]);
            }
        }

        return null;
    }

    /// <summary>Goes on from what <see cref="Alone"/> tried. Inputs are shrunk until they reach one corner, so those causes need no pairs.</summary>
    public async Task<Explanation[]?> InPairs()
    {
        foreach (
            var first in attempts.Where(attempt =>
                attempt.Cause.Method != Method.Input
                && attempt.Cause is not (RootFrames or FreedMemory or UndefinedBehaviour)
            )
        )
        {
            foreach (
                var cause in causes.Where(cause =>
                    cause != first.Cause
                    && cause.Method is Method.Setting or Method.Prediction
                    && !first.After.Run.IsCostly
                )
            )
            {
                await foreach (
                    var second in Attempt(cause, first.After)
                        .TakeWhile(_ => !lab.Budget.IsSpent)
                        .Where(second => second.After.Passes)
                )
                {
                    // Each must still be needed when the other is set aside.
                    var alone = await lab.Try(first.Before.Workload, second.Remedy(first.Before.Theory));
                    var isolated = first with { Before = alone.Passes ? first.Before : alone, After = second.After };
                    if ((!alone.Passes || cause is OtherCourse) && await Confirm(isolated) && await Confirm(second))
                    {
                        return [isolated, second];
                    }
                }
            }
        }

        return null;
    }

    /// <summary>Goes on from what <see cref="Alone"/> tried. In a corner, half a cure is too likely to be a symptom.</summary>
    public async Task<Explanation[]?> BesideAnother()
    {
        var hopeful = attempts.Where(attempt =>
            attempt.Before.Traits == Traits.None && attempt.Cause.ShowsBesideAnother(attempt.Before, attempt.After)
        );
        foreach (var attempt in hopeful.OrderBy(attempt => long.PopCount((long)attempt.After.Aspects)))
        {
            // Output that changes by itself would seem to answer to any remedy.
            var rest = attempt.After.Aspects;
            var isolated = attempt with { Before = attempt.Before.Excuse(rest), After = attempt.After.Excuse(rest) };
            if (
                !isolated.Before.Passes
                && await Confirm(isolated)
                && (await lab.Repeat(attempt.After)).Aspects == rest
                && (attempt.Before.Run.IsCostly || (await lab.Repeat(attempt.Before)).Aspects == attempt.Before.Aspects)
            )
            {
                return [isolated];
            }
        }

        return null;
    }

    private async IAsyncEnumerable<Explanation> Attempt(Cause cause, Trial failure)
    {
        foreach (var remedy in cause.Propose(failure))
        {
            if (remedy(failure.Theory) is var theory && await lab.CanTry(theory))
            {
                yield return new Explanation(cause, remedy, failure, await lab.Try(failure.Workload, theory));
            }
        }
    }

    private async Task<bool> Confirm(Explanation attempt) =>
        IsHasty || await attempt.Cause.Confirm(lab, attempt.Before, attempt.After);
}
