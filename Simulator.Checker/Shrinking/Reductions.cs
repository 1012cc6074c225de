using PagingSim.Checker.Cases;

namespace PagingSim.Checker.Shrinking;

/// <summary>The simpler workloads that a shrinker tries, boldest first.</summary>
internal static class Reductions
{
    public static IEnumerable<Workload> Of(Workload workload, Part part) =>
        SmallerMachines(workload, part)
            .Concat(FewerProcesses(workload))
            .Append(Rewrite(workload, process => process.Pages.Distinct()))
            .Concat(FewerReferences(workload))
            .Concat(PlainerNumbers(workload));

    private static IEnumerable<Workload> FewerProcesses(Workload workload)
    {
        var all = workload.Processes;
        IEnumerable<IEnumerable<ProcessInput>> subsets = [[], .. all.Select(only => new[] { only }), .. all.Reverse().Select(gone => all.Remove(gone))];

        // A new gap in the PIDs could set off another fault that looks the same.
        bool hasGaps = all.Any(process => process.Pid >= all.Length);
        return subsets.Select(subset => new Workload(hasGaps ? subset : Renumber(subset), workload.Header));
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
        byte[][][] miniatures = [[[]], [[0]], [[0, 0]], [[0, near]], [[0, last]], [[0], [0]], [[0, 0, near]], [[0, 0, last]], [[0, near, 0]], [[0, near], [0, 0]]];
        foreach (var sequences in miniatures.Where(sequences => sequences.Sum(pages => pages.Length) < Case.SizeOf(workload).References))
        {
            var start = new Workload(sequences.Select((pages, pid) => new ProcessInput(pid, [.. pages])), header);
            int needed = Simulation.Run(start, part).Frames;
            for (int frames = needed; frames >= Math.Max(1, needed - 2); frames--)
            {
                yield return new Workload(start.Processes, new Geometry(header.PageSize, frames, header.Pages));
            }
        }
    }

    // Delta debugging: leave out all references, then each half, each quarter and so on.
    private static IEnumerable<Workload> FewerReferences(Workload workload)
    {
        var references = workload.Processes.SelectMany(process => process.Pages, (process, page) => (process.Pid, Page: page)).ToList();
        for (int size = references.Count; size > 0; size = size == 1 ? 0 : (size + 1) / 2)
        {
            for (int end = references.Count; end > 0; end -= size)
            {
                var kept = references.Where((_, index) => index < end - size || index >= end).ToLookup(item => item.Pid, item => item.Page);
                yield return Rewrite(workload, process => kept[process.Pid]);
            }
        }
    }

    private static IEnumerable<Workload> PlainerNumbers(Workload workload)
    {
        yield return new Workload(Renumber(workload.Processes), workload.Header);
        if (workload.Header is not null && workload.Processes.All(process => process.Pages.All(page => page < Geometry.Standard.Pages)))
        {
            yield return new Workload(workload.Processes, Geometry.Standard);
        }
    }

    private static IEnumerable<ProcessInput> Renumber(IEnumerable<ProcessInput> processes) =>
        processes.Select((process, pid) => new ProcessInput(pid, process.Pages));

    private static Workload Rewrite(Workload workload, Func<ProcessInput, IEnumerable<byte>> pagesOf) =>
        new(workload.Processes.Select(process => new ProcessInput(process.Pid, [.. pagesOf(process)])), workload.Header);
}
