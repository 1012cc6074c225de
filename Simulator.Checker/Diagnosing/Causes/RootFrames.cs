using PagingSim.Checker.Cases;

namespace PagingSim.Checker.Diagnosing.Causes;

/// <summary>The root table takes another number of frames, or is counted for another.</summary>
internal sealed class RootFrames : ICurableCause
{
    public string Name => "root-frames";

    // The root tables of ten processes must fit.
    private const int MostFrames = 24;

    // With one process, a mistake in the first frame's number would look the same.
    private static readonly Workload SeveralRoots = WorkloadEdits.Of([5], [6], [43]);

    public IEnumerable<Change> Propose(Trial failure)
    {
        var firstEntry = failure.Printed.Lines.Find(line => line.Kind is LineKind.Table or LineKind.Page);
        if (
            !failure.Workload.IsOfTheFirstStep()
            || firstEntry is not { Numbers: [_, (>= 0 and <= MostFrames) and var taken, ..] }
        )
        {
            return [];
        }

        int extra = (int)taken - new Reading().RootFramesTaken(Geometry.Standard, failure.Part);
        return from inProcess in Enum.GetValues<RootCount>()
            from inTotal in Enum.GetValues<RootCount>()
            select (Change)(
                theory =>
                    theory with
                    {
                        Reading = theory.Reading with { ExtraRootFrames = extra, RootCounts = (inProcess, inTotal) },
                    }
            );
    }

    // Only frames are compared, since a bug of a later step may show on this input too.
    public async Task<bool> Control(Lab lab, Trial failure, Theory cured)
    {
        var trial = await lab.Try(SeveralRoots, cured);
        return trial.Passes || FramesIn(trial.Printed.Lines).SequenceEqual(FramesIn(ReportLine.Read(trial.Expected)));
    }

    private static IEnumerable<long> FramesIn(List<ReportLine> lines) =>
        lines
            .Where(line => line.Kind is LineKind.Process or LineKind.Table or LineKind.Page or LineKind.Total)
            .Select(line => line.Numbers[line.Kind == LineKind.Total ? 0 : 1]);
}
