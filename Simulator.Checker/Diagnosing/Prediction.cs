using System.Text;

namespace PagingSim.Checker.Diagnosing;

/// <summary>The report of a program that reads the handout in some way. The right reading gives the simulator's.</summary>
internal sealed class Prediction
{
    private readonly Reading reading;
    private readonly Geometry geometry;
    private readonly Part part;
    private readonly List<PredictedProcess> processes = [];
    private Counts total;
    private int nextFrame;
    private int failures;
    private bool hasFoundNoFrame;

    private Prediction(Workload workload, Part part, Reading reading)
    {
        (this.reading, this.part, geometry) = (reading, part, workload.Geometry);
        foreach (var input in workload.Processes)
        {
            var counts = new Counts(reading.RootFrames(reading.RootCounts.Process, geometry, part), 0, 0);
            processes.Add(new PredictedProcess(input, geometry.Pages) { Counts = counts });
            total += new Counts(reading.RootFrames(reading.RootCounts.Total, geometry, part), 0, 0);
            nextFrame += reading.RootFramesTaken(geometry, part);
        }
    }

    private int FreeFrames => geometry.Frames - nextFrame;

    private bool IsFull => FreeFrames <= 0;

    private bool HasStopped => failures > 0 && reading.AfterFailure is AfterFailure.Stops or AfterFailure.FinishesRound;

    public static string Of(Workload workload, Part part, Reading reading)
    {
        var prediction = new Prediction(workload, part, reading);
        for (int round = 0; !prediction.HasStopped && prediction.ReadyFor(round) is [_, ..] ready; round++)
        {
            prediction.PlayRound(ready, round);
        }

        return prediction.Report();
    }

    private List<PredictedProcess> ReadyFor(int round) =>
        processes.FindAll(process => round < process.Input.Pages.Length && !process.IsDropped);

    private void PlayRound(List<PredictedProcess> ready, int round)
    {
        foreach (var process in ready)
        {
            if (TakeTurn(process, process.Input.Pages[round]))
            {
                continue;
            }

            failures++;
            process.IsDropped = reading.AfterFailure == AfterFailure.DropsProcess;
            if (reading.AfterFailure is AfterFailure.Stops or AfterFailure.SkipsRestOfRound)
            {
                break;
            }
        }

        if (reading.WhenFull == WhenFull.StopsAtEndOfRound && IsFull)
        {
            failures = Math.Max(1, failures);
        }
    }

    /// <summary>Returns false when the program takes this turn for the end of memory.</summary>
    private bool TakeTurn(PredictedProcess process, int page)
    {
        if (Access(process, page))
        {
            return !(reading.WhenFull == WhenFull.StopsAfterThisAccess && IsFull);
        }

        process.Counts += reading.FailedAccess.Process;
        total += reading.FailedAccess.Total;
        return false;
    }

    private bool Access(PredictedProcess process, int page)
    {
        if (reading.WhenFull == WhenFull.StopsBeforeNextAccess && IsFull)
        {
            return false;
        }

        int index = page / geometry.EntriesPerFrame;
        if (part == Part.TwoLevel && process.Tables[index] is null && !MakeTable(process, index))
        {
            return false;
        }

        if (process.Frames[page] is null && !Map(process, ref process.Frames[page], isCounted: true))
        {
            return false;
        }

        process.References[page]++;
        Count(process, new Counts(0, 0, 1));
        return true;
    }

    private bool MakeTable(PredictedProcess process, int index)
    {
        var fate = FreeFrames == 1 ? reading.LastTable : LastTable.Stays;
        if (fate == LastTable.IsUnprinted)
        {
            process.UnprintedTable = index;
        }

        return fate != LastTable.IsNeverMade && Map(process, ref process.Tables[index], fate != LastTable.IsUncounted);
    }

    private bool Map(PredictedProcess process, ref int? entry, bool isCounted)
    {
        int unusedFrames = reading.WhenFull == WhenFull.KeepsLastFrame ? 1 : 0;
        if (FreeFrames <= unusedFrames)
        {
            hasFoundNoFrame = true;
            return false;
        }

        entry = nextFrame++;
        if (isCounted)
        {
            Count(process, new Counts(1, 1, 0));
        }

        return !(reading.WhenFull == WhenFull.StopsInsideThisAccess && IsFull);
    }

    private void Count(PredictedProcess process, Counts counts)
    {
        process.Counts += counts;
        total += counts;
    }

    private string Report()
    {
        int stops = reading.ReportsEachFailure ? failures : Math.Min(1, failures);
        bool isQuiet = reading.StopsQuietly && !hasFoundNoFrame;
        var text = new StringBuilder().Insert(0, $"{ReportLabels.OutOfMemory}\n", isQuiet ? 0 : stops);
        if (failures > 0 && reading.OmitsReportAfterStop)
        {
            return text.ToString();
        }

        processes.ForEach(process => process.AppendReport(text, part, geometry.EntriesPerFrame));
        if (!reading.OmitsTotal)
        {
            ReportWriter.AppendTotal(text, total.Frames, total.Faults, total.References);
        }

        return text.ToString();
    }
}
