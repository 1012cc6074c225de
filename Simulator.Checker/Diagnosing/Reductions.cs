using PagingSim.Checker.Cases;

namespace PagingSim.Checker.Diagnosing;

/// <summary>The simpler workloads that a shrinker tries, boldest first. None reaches a new corner, which could set off another fault.</summary>
internal static class Reductions
{
    public static IEnumerable<Workload> Of(Workload workload, Part part)
    {
        var plain = new Workload(Samples.Plain.Processes, workload.Header is null ? null : Geometry.Standard);
        int Empties(Workload any) => any.Processes.Count(process => process.Pages.IsEmpty);
        return SmallerMachines(workload, part)
            .Concat(FewerProcesses(workload))
            .Concat(ShorterSequences(workload, part))
            .Concat(FewerReferences(workload))
            .Where(candidate =>
                candidate.Size().CompareTo(workload.Size()) < 0 && Empties(candidate) <= Empties(workload)
            )
            .Concat(PlainerNumbers(workload))
            .Prepend(plain);
    }

    private static IEnumerable<Workload> FewerProcesses(Workload workload)
    {
        var all = workload.Processes;
        IEnumerable<IEnumerable<ProcessInput>> subsets =
        [
            .. all.Select(only => new[] { only }),
            all.Take(2),
            .. all.Reverse().Select(gone => all.Remove(gone)),
        ];
        return subsets
            .Where(subset => subset.Any())
            .Select(workload.WithProcesses)
            .Select(fewer => workload.HasGaps() ? fewer : fewer.Renumber());
    }

    private static IEnumerable<Workload> ShorterSequences(Workload workload, Part part)
    {
        var distinct = workload.Rewrite(process => process.Pages.Distinct());
        return
        [
            workload.Rewrite(process => process.Pages.Take(1)),
            distinct,
            distinct.CutAtTheStop(part, further: 1),
            distinct.CutAtTheStop(part, further: 1).Lengthen(),
            workload.CutAtTheStop(part, further: 2),
        ];
    }

    // Memory that fills after a few references needs both at once: a few references, and just as few frames.
    private static IEnumerable<Workload> SmallerMachines(Workload workload, Part part)
    {
        if (workload.Header is not { } header || Simulation.Run(workload, part).Ending == Ending.Fits)
        {
            yield break;
        }

        byte last = (byte)(header.Pages - 1);
        byte near = Math.Min((byte)1, last);
        byte[][][] miniatures =
        [
            [
                [0],
            ],
            [
                [0, 0],
            ],
            [
                [0, near],
            ],
            [
                [0, last],
            ],
            [
                [0],
                [0],
            ],
            [
                [0, 0, near],
            ],
            [
                [0, 0, last],
            ],
            [
                [0, near, 0],
            ],
            [
                [0, near],
                [0, 0],
            ],
        ];
        foreach (var start in miniatures.Select(workload.WithSequences))
        {
            int needed = Simulation.Run(start, part).Frames;
            for (int frames = needed; frames >= Math.Max(1, needed - 2); frames--)
            {
                yield return new Workload(start.Processes, new Geometry(header.PageSize, frames, header.Pages));
            }
        }
    }

    // Delta debugging: leave out each half of the references, then each quarter and so on.
    private static IEnumerable<Workload> FewerReferences(Workload workload)
    {
        var references = workload
            .Processes.SelectMany(process => process.Pages, (process, page) => (process.Pid, Page: page))
            .ToList();
        for (int size = (references.Count + 1) / 2; size > 0; size = size == 1 ? 0 : (size + 1) / 2)
        {
            for (int end = references.Count; end > 0; end -= size)
            {
                var kept = references
                    .Where((_, index) => index < end - size || index >= end)
                    .ToLookup(item => item.Pid, item => item.Page);
                yield return workload.Rewrite(process =>
                    kept[process.Pid].Any() ? kept[process.Pid] : process.Pages.Take(1)
                );
            }
        }
    }

    private static IEnumerable<Workload> PlainerNumbers(Workload workload)
    {
        if (workload.HasGaps())
        {
            yield return workload.Renumber();
            yield return workload.Renumber(first: workload.Processes[0].Pid > 0 ? 1 : 0);
        }

        // The same fault then gets the same input, whichever case it was met in.
        yield return workload.Rewrite(process =>
            process.Pages.Select(_ => (byte)(Samples.PlainPage % workload.Geometry.Pages))
        );
        if (
            workload.Header is not null
            && workload.Processes.All(process => process.Pages.All(page => page < Geometry.Standard.Pages))
        )
        {
            yield return new Workload(workload.Processes, Geometry.Standard);
        }
    }
}
