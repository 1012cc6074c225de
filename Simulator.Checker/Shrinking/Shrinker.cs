using System.Diagnostics;
using PagingSim.Checker.Cases;
using PagingSim.Checker.Judging;
using PagingSim.Generator.Model;

namespace PagingSim.Checker.Shrinking;

/// <summary>Looks for a smaller graded input that fails in the same way.</summary>
internal sealed class Shrinker(Judge judge, Part part)
{
    // The count normally ends the search, which keeps its result the same on every run. The clock is for slow programs.
    private const int MostTries = 400;
    private static readonly TimeSpan TimeBudget = TimeSpan.FromSeconds(10);

    // After this many inputs with another ending have passed, the fault needs its ending, and the rest need not run.
    private const int MostTriesWithAnotherEnding = 30;

    private readonly HashSet<string> seen = [];
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private int tries;
    private int triesWithAnotherEnding;

    private bool IsSpent => tries >= MostTries || clock.Elapsed > TimeBudget;

    public async Task<Witness> Shrink(Witness witness, CancellationToken cancel)
    {
        seen.Add(witness.Case.Workload.ToListing());
        while (await FindSmaller(witness, cancel) is { } smaller)
        {
            witness = smaller;
        }

        return witness;
    }

    private async Task<Witness?> FindSmaller(Witness witness, CancellationToken cancel)
    {
        var label = witness.Case.Label;
        var ending = Simulation.Run(witness.Case.Workload, part).Ending;
        foreach (var workload in Reductions.Of(witness.Case.Workload, part).TakeWhile(_ => !IsSpent).Where(item => seen.Add(item.ToListing())))
        {
            var result = Simulation.Run(workload, part);
            bool losesEnding = result.Ending != ending && workload.Header == witness.Case.Workload.Header;
            if (Grading.UngradedKind(workload, result) is not null || (losesEnding && ++triesWithAnotherEnding > MostTriesWithAnotherEnding))
            {
                continue;
            }

            tries++;
            var candidate = Case.Create(label.Name, label.Purpose, label.Group, workload, result);
            var verdict = await judge.Rule(candidate, cancel);
            if (verdict.IsLike(witness.Verdict))
            {
                triesWithAnotherEnding = result.Ending == ending ? triesWithAnotherEnding : 0;
                return new Witness(candidate, verdict);
            }
        }

        return null;
    }
}
