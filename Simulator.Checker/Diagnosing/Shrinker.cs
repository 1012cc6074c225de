using PagingSim.Checker.Cases;
using PagingSim.Generator.Model;

namespace PagingSim.Checker.Diagnosing;

/// <summary>Offers ever simpler graded inputs, boldest first, and goes on from each one that still fails.</summary>
/// <param name="part">The part in which they must be graded.</param>
/// <param name="isAllowed">Turns an input down without a run.</param>
/// <param name="stillFails">Runs the program.</param>
internal sealed class Shrinker(Part part, Func<Workload, bool> isAllowed, Func<Workload, Task<bool>> stillFails)
{
    private readonly HashSet<string> seen = [];
    private int triesLeft;

    public async Task<Workload> Shrink(Workload workload, int mostTries)
    {
        triesLeft = mostTries;
        while (await FindSimpler(workload) is { } simpler)
        {
            workload = simpler;
        }

        return workload;
    }

    private static IEnumerable<Workload> FewerProcesses(Workload workload)
    {
        var all = workload.Processes;
        var subsets = all.Select(only => ImmutableArray.Create(only))
            .Concat(all.Reverse().Select(gone => all.Remove(gone)));
        foreach (var fewer in subsets.Select(subset => workload.WithProcesses(subset)))
        {
            yield return workload.HasGaps() ? fewer : fewer.Renumber();
        }
    }

    // Delta debugging: leave out all the references, then each half, each quarter and so on. A process keeps its first.
    private static IEnumerable<Workload> FewerReferences(Workload workload)
    {
        var references = workload
            .Processes.SelectMany(process => process.Pages, (process, page) => (process.Pid, Page: page))
            .ToList();
        for (int size = references.Count; size > 0; size /= 2)
        {
            foreach (int[] gone in Enumerable.Range(0, references.Count).Reverse().Chunk(size))
            {
                var kept = references
                    .Where((_, index) => index < gone[^1] || index > gone[0])
                    .ToLookup(item => item.Pid, item => item.Page);
                yield return workload.Rewrite(process =>
                    kept[process.Pid].Any() ? kept[process.Pid] : process.Pages.Take(1)
                );
            }
        }
    }

    private async Task<Workload?> FindSimpler(Workload workload)
    {
        var candidates = SmallerMachines(workload).Concat(FewerProcesses(workload)).Concat(FewerReferences(workload));
        foreach (var candidate in candidates.TakeWhile(_ => triesLeft > 0))
        {
            bool isSimpler = candidate.Size().CompareTo(workload.Size()) < 0 && !candidate.Processes.IsEmpty;
            if (!isSimpler || !seen.Add(candidate.ToListing()))
            {
                continue;
            }

            triesLeft--;
            if (Grading.IsGraded(candidate, part) && isAllowed(candidate) && await stillFails(candidate))
            {
                return candidate;
            }
        }

        return null;
    }

    // Memory that fills after a few references needs both at once: a few references, and just as few frames.
    private IEnumerable<Workload> SmallerMachines(Workload workload)
    {
        if (workload.Header != Geometry.Standard)
        {
            yield break;
        }

        // csharpier-ignore
        byte[][][] miniatures = [[[0]], [[0, 0]], [[0, 1]], [[0, 63]], [[0, 1, 0]], [[0, 1], [0, 0]]];
        foreach (var miniature in miniatures.Select(sequences => WorkloadEdits.Of(sequences)))
        {
            int needed = Simulation.Run(miniature, part).Frames;
            foreach (int missing in Enumerable.Range(0, 3))
            {
                yield return miniature.On(
                    new Geometry(Geometry.Standard.PageSize, needed - missing, Geometry.Standard.Pages)
                );
            }
        }
    }
}
