using PagingSim.Checker.Cases;

namespace PagingSim.Checker.Diagnosing.Causes;

/// <summary>The root table takes another number of frames, or is counted for another.</summary>
internal sealed class RootFrames : ICurableCause
{
    public string Name => "root-frames";

    // The root tables of ten processes must fit.
    private const int MostFrames = 24;

    // With one process, a mistake in the first frame's number would look the same.
    // Without a hit, so would a count of references that is printed in place of the frames.
    private static readonly Workload SeveralRoots = WorkloadEdits.Of([5, 5], [6], [43]);

    public IEnumerable<Change> Propose(Trial failure)
    {
        var firstEntry = failure.Printed.Lines.Find(line => line.Kind is LineKind.Table or LineKind.Page);
        long? taken = firstEntry is { Numbers: [_, var frame, ..] } ? frame : null;
        if (!failure.Workload.IsOfTheFirstStep() || taken is not (>= 0 and <= MostFrames))
        {
            yield break;
        }

        int extra = (int)taken - new Reading().RootFramesTaken(Geometry.Standard, failure.Part);
        foreach (var inProcess in Enum.GetValues<RootCount>())
        {
            foreach (var inTotal in Enum.GetValues<RootCount>())
            {
                yield return Theory.Misreading(reading =>
                    reading with
                    {
                        ExtraRootFrames = extra,
                        RootCounts = (inProcess, inTotal),
                    }
                );
            }
        }
    }

    // One machine does not show how the program works out the root's size for another.
    public bool Spoils(Workload input) => input.Geometry != Geometry.Standard;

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
