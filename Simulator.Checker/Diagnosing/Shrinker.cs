using PagingSim.Checker.Cases;
using PagingSim.Generator.Model;

namespace PagingSim.Checker.Diagnosing;

/// <summary>Offers ever smaller graded inputs, and goes on from each one that still fails.</summary>
internal static class Shrinker
{
    // Most ways to shorten an input that fills memory lose its ending, and even finding that out takes time.
    private const int MostLooks = 400;

    // After this many inputs with another ending have passed, the fault needs its ending, and the rest need not run.
    private const int MostTriesWithAnotherEnding = 8;

    public static async Task Shrink(
        Workload workload,
        Part part,
        Func<bool> isSpent,
        Func<Workload, Task<bool>> stillFails
    )
    {
        HashSet<string> seen = [Convert.ToBase64String(workload.ToBinary())];
        int triesWithAnotherEnding = 0;
        for (bool hasShrunk = true; hasShrunk && !workload.IsPlain(); )
        {
            hasShrunk = false;
            var ending = Simulation.Run(workload, part).Ending;
            foreach (
                var candidate in Reductions
                    .Of(workload, part)
                    .TakeWhile(next => next.IsPlain() || (!isSpent() && seen.Count < MostLooks))
            )
            {
                if (!seen.Add(Convert.ToBase64String(candidate.ToBinary())) || !Grading.IsGraded(candidate, part))
                {
                    continue;
                }

                bool losesEnding =
                    candidate.Header == workload.Header && Simulation.Run(candidate, part).Ending != ending;
                if (
                    (!losesEnding || ++triesWithAnotherEnding <= MostTriesWithAnotherEnding)
                    && await stillFails(candidate)
                )
                {
                    (workload, hasShrunk, triesWithAnotherEnding) = (
                        candidate,
                        true,
                        losesEnding ? 0 : triesWithAnotherEnding
                    );
                    break;
                }
            }
        }
    }
}
