using PagingSim.Checker.Cases;

namespace PagingSim.Checker.Diagnosing.Causes;

/// <summary>Reads from the output how many frames a root table took and was counted for, and tests that on another input.</summary>
internal sealed class RootFrames() : Cause("root-frames", Method.Setting)
{
    public override IEnumerable<Remedy> Propose(Trial failure)
    {
        var (workload, geometry) = (failure.Workload, failure.Workload.Geometry);
        int right = Prediction.RootFrames(geometry, failure.Part);
        long firstFrame = failure
            .Printed.Where(line => line.Kind is LineKind.Table or LineKind.Page)
            .Select(line => line.Numbers[1])
            .DefaultIfEmpty(-1)
            .Min();
        int seen = (int)(Math.Clamp(firstFrame, 0, geometry.Frames) / Math.Max(1, workload.Processes.Length));
        int[] sizes = [right, seen],
            counted = [seen, right, 0, 1];
        var roots =
            from taken in sizes
            from inProcess in counted
            from inTotal in counted
            select (taken, inProcess, inTotal);
        return When(
            firstFrame >= 0 && workload.Processes.Length <= 2 && workload.Size().References <= 4,
            roots
                .Distinct()
                .Where(root => root != (right, right, right))
                .Select<(int, int, int), Remedy>(root =>
                    theory => theory.Misread(reading => reading with { Root = root })
                )
        );
    }

    public override async Task<bool> Confirm(Lab lab, Trial before, Trial after)
    {
        // Another fault may show on the larger input, but not where the remedy had its effect.
        var (without, with) = (
            await lab.Try(Samples.Varied(before.Workload), before.Theory),
            await lab.Try(Samples.Varied(before.Workload), after.Theory)
        );
        return !without.Passes && (with.Aspects & before.Aspects) == Aspects.None;
    }

    public override bool ShowsBesideAnother(Trial before, Trial after) => Lessens(before, after);
}
