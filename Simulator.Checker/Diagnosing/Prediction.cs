namespace PagingSim.Checker.Diagnosing;

/// <summary>The report of a program that reads the handout in some way. A test holds the right reading equal to the simulator.</summary>
internal sealed class Prediction
{
    private readonly Reading reading;
    private readonly Geometry geometry;
    private readonly Part part;
    private readonly List<PredictedProcess> processes;
    private Counts total;
    private int nextFrame;
    private int failures;

    private Prediction(Workload workload, Part part, Reading reading)
    {
        (this.reading, this.part, geometry) = (reading, part, workload.Geometry);
        int size = RootFrames(geometry, part);
        var root = reading.Root ?? (size, size, size);
        processes =
        [
            .. workload.Processes.Select(input => new PredictedProcess(input, geometry.Pages)
            {
                Counts = new(root.InProcess, 0, 0),
            }),
        ];
        total = new Counts(root.InTotal * processes.Count, 0, 0);
        nextFrame = root.Taken * processes.Count;
    }

    private int FreeFrames => geometry.Frames - nextFrame;

    public static int RootFrames(Geometry geometry, Part part) =>
        part == Part.Flat ? geometry.Pages / geometry.EntriesPerFrame : 1;

    public static List<ReportLine> Of(Workload workload, Part part, Reading reading)
    {
        var prediction = new Prediction(workload, part, reading);
        for (int turn = 0; prediction.PlayRound(turn); turn++) { }

        return [.. prediction.Report()];
    }

    private bool PlayRound(int turn)
    {
        var ready = processes.FindAll(process => turn < process.Input.Pages.Length && !process.IsDropped);
        foreach (var process in ready)
        {
            if (!Access(process, process.Input.Pages[turn]))
            {
                process.Counts += reading.FailedAccess.Process;
                total += reading.FailedAccess.Total;
            }
            else if (reading.WhenFull != WhenFull.StopsAfterThisAccess || FreeFrames > 0)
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

        if (reading.WhenFull == WhenFull.StopsAtEndOfRound && FreeFrames <= 0 && ready.Count > 0)
        {
            failures = Math.Max(1, failures);
        }

        return ready.Count > 0
            && (failures == 0 || reading.AfterFailure is not (AfterFailure.Stops or AfterFailure.FinishesRound));
    }

    private bool Access(PredictedProcess process, int page)
    {
        int index = page / geometry.EntriesPerFrame;
        bool needsTable = part == Part.TwoLevel && process.Tables[index] is null;
        var lastTable = needsTable && FreeFrames == 1 ? reading.LastTable : LastTable.Stays;
        if (
            (reading.WhenFull == WhenFull.StopsBeforeNextAccess && FreeFrames <= 0)
            || lastTable == LastTable.IsNeverMade
            || (needsTable && !Map(process, ref process.Tables[index], lastTable != LastTable.IsUncounted))
        )
        {
            return false;
        }

        process.UnprintedTable = lastTable == LastTable.IsUnprinted ? index : process.UnprintedTable;
        if (process.Frames[page] is null && !Map(process, ref process.Frames[page], isCounted: true))
        {
            return false;
        }

        process.References[page]++;
        Count(process, new Counts(0, 0, 1));
        return true;
    }

    private bool Map(PredictedProcess process, ref int? entry, bool isCounted)
    {
        if (FreeFrames <= (reading.WhenFull == WhenFull.KeepsLastFrame ? 1 : 0))
        {
            return false;
        }

        entry = nextFrame++;
        Count(process, isCounted ? new Counts(1, 1, 0) : default);
        return reading.WhenFull != WhenFull.StopsInsideThisAccess || FreeFrames > 0;
    }

    private void Count(PredictedProcess process, Counts counts) =>
        (process.Counts, total) = (process.Counts + counts, total + counts);

    private IEnumerable<ReportLine> Report() =>
        [
            .. Enumerable.Repeat(
                new ReportLine(LineKind.Stop),
                reading.ReportsEachFailure ? failures : Math.Min(1, failures)
            ),
            .. failures > 0 && reading.OmitsReportAfterStop
                ? []
                : processes
                    .SelectMany(process => process.Report(geometry.EntriesPerFrame))
                    .Append(new ReportLine(LineKind.Total, total.Frames, total.Faults, total.References)),
        ];
}
