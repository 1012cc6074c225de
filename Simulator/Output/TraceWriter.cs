using System.Text;

namespace PagingSim;

/// <summary>Writes the trace that the handout prints.</summary>
public static class TraceWriter
{
    /// <summary>The workload's listing, a line for each access, and then the report: ASCII, with LF line ends.</summary>
    public static string Write(TracedRun run)
    {
        var text = new StringBuilder("load_process() start\n");
        text.Append(run.Workload.ToListing()).Append("load_process() end\nStart() start\n");
        foreach (var access in run.Accesses)
        {
            text.Append(WriteLine(access, run.Result.Part)).Append('\n');
        }

        return text.Append("Start() end\n").Append(ReportWriter.Write(run.Result)).ToString();
    }

    /// <summary>The line of one access, without its line end.</summary>
    public static string WriteLine(Access access, Part part)
    {
        string walk = part == Part.Flat ? Describe(access.Steps[0]) : DescribeTwoLevels(access.Steps);
        return $"[PID {access.Pid:D2} REF:{access.Position:D3}] Page access {access.Page:D3}: {walk}";
    }

    private static string DescribeTwoLevels(ImmutableArray<WalkStep> steps)
    {
        var root = steps[0];
        string first =
            root.Outcome == StepOutcome.Fault
                ? $"PF,Allocated Frame {root.Index:D3} {ReportLabels.Arrow} {root.Frame:D3}"
                : Describe(root);
        string walk = $"{ReportLabels.RootEntry} {first}";
        return steps is [_, var leaf] ? $"{walk},{ReportLabels.LeafEntry} {Describe(leaf)}" : walk;
    }

    private static string Describe(WalkStep step) =>
        step.Outcome switch
        {
            StepOutcome.Hit => $"Frame {step.Frame:D3}",
            StepOutcome.Fault => $"PF,Allocated Frame {step.Frame:D3}",
            _ => "PF,No Free Frame",
        };
}
