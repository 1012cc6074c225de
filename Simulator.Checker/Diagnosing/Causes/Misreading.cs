using PagingSim.Checker.Cases;

namespace PagingSim.Checker.Diagnosing.Causes;

/// <summary>A misreading of the rules for full memory, which is confirmed by predicting the wrong report.</summary>
internal abstract class Misreading(string name) : Cause(name, Method.Prediction)
{
    protected abstract IEnumerable<Func<Reading, Reading>> Forms { get; }

    public override IEnumerable<Remedy> Propose(Trial failure) =>
        When(
            !failure.IsAbnormal && failure.Theory.Readings.Exists(reading => FillsMemory(failure, reading)),
            Forms.Select<Func<Reading, Reading>, Remedy>(form => theory => theory.Misread(form))
        );

    // Where little follows the stop, several misreadings give the same report. With hits after it, only the true one does.
    public override async Task<bool> Confirm(Lab lab, Trial before, Trial after) =>
        await lab.Passes(before.Workload.Lengthen().Lengthen().Lengthen(), after.Theory)
        && (before.Ending != Ending.MidWalk || await HoldsForEveryEnding(lab, after));

    /// <summary>One reading predicts this run and the other endings too. In the middle of a walk, many look alike.</summary>
    private static async Task<bool> HoldsForEveryEnding(Lab lab, Trial after)
    {
        foreach (var reading in after.Theory.Readings)
        {
            if (
                await lab.PassesAll(
                    [after.Workload, .. Samples.OtherEndings],
                    after.Theory with
                    {
                        Readings = [reading],
                    }
                )
            )
            {
                return true;
            }
        }

        return false;
    }

    private static bool FillsMemory(Trial trial, Reading reading) =>
        reading.Root is not null
        || trial.Ending != Ending.Fits
        || Simulation.Run(trial.Workload, trial.Part).Frames >= trial.Workload.Geometry.Frames - 1;
}
