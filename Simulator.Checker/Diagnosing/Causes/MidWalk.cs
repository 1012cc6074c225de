using PagingSim.Checker.Cases;

namespace PagingSim.Checker.Diagnosing.Causes;

/// <summary>The program gets every ending right but the one in which a second-level table takes the last frame.</summary>
internal sealed class MidWalk() : Cause("mid-walk", Method.Prediction)
{
    public override IEnumerable<Remedy> Propose(Trial failure)
    {
        var predictions = Enum.GetValues<LastTable>()
            .Skip(1)
            .Select<LastTable, Remedy>(fate => theory => theory.Misread(reading => reading with { LastTable = fate }));

        // Avoiding the ending would hide any other fault of full memory just as well, so there must be none.
        bool isOtherwiseRight =
            !failure.Theory.Doubts.HasFlag(Traits.FullMemory)
            && failure.Theory.Readings.TrueForAll(reading =>
                reading with { Root = null, LastTable = LastTable.Stays } == new Reading()
            );
        return When(
            failure.Ending == Ending.MidWalk,
            [.. predictions, .. When(isOtherwiseRight, theory => theory.Repair(Avoid))]
        );
    }

    public override Task<bool> Confirm(Lab lab, Trial before, Trial after) =>
        lab.PassesAll(Samples.OtherEndings, before.Theory);

    private static Workload Avoid(Workload workload) =>
        Simulation.Run(workload, Part.TwoLevel).Ending == Ending.MidWalk
            ? workload.CutAtTheStop(Part.TwoLevel)
            : workload;
}
