namespace PagingSim.Generator.Model;

/// <summary>Finds the input on which reasonable programs differ from us, so that it is never graded.</summary>
internal static class Grading
{
    // The handout's entry keeps the frame number in one byte.
    private const int MostFrames = 256;

    public static bool IsGraded(Workload workload, Part part) =>
        workload.Geometry.Supports(part) && UngradedKind(workload, Simulation.Run(workload, part)) is null;

    /// <summary>The ungraded kind that a run belongs to, or null when it is graded.</summary>
    public static string? UngradedKind(Workload workload, RunResult result)
    {
        var pids = workload.Processes.Select(input => input.Pid);
        if (!pids.SequenceEqual(result.Processes.Select(process => process.Pid)))
        {
            return "PIDs out of order";
        }

        if (result.Frames > MostFrames)
        {
            return "more than 256 frames in use";
        }

        if (result.Part == Part.Flat && workload.Geometry.Pages % workload.Geometry.EntriesPerFrame != 0)
        {
            return "a flat table that is not a whole number of frames";
        }

        return result.Ending == Ending.Load ? "root tables that do not fit" : null;
    }
}
