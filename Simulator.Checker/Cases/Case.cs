using PagingSim.Generator.Port;

namespace PagingSim.Checker.Cases;

internal enum CaseGroup
{
    Course,
    Corner,
    Random,
}

/// <summary>What is kept of a case after it ran: neither its input nor its report.</summary>
internal sealed record CaseLabel(string Name, string Purpose, CaseGroup Group, Traits Traits);

/// <summary>An input, and the report that a right program prints for it.</summary>
internal sealed record Case(CaseLabel Label, Workload Workload, string Expected)
{
    /// <summary>Whether the input is graded and the report is our simulator's, so that the simulator can explain it.</summary>
    public bool IsOurs { get; init; } = true;

    public (int References, int Processes) Size => Workload.Size();

    public static Case Create(string name, string purpose, CaseGroup group, Workload workload, RunResult result) =>
        new(new CaseLabel(name, purpose, group, TraitsOf(workload, result)), workload, ReportWriter.Write(result));

    public static Traits TraitsOf(Workload workload, RunResult result) =>
        (result.IsOutOfMemory ? Traits.OutOfMemory : Traits.None)
        | (result.Ending == Ending.MidWalk ? Traits.MidWalk : Traits.None)
        | (result.Ending != Ending.Fits ? Traits.FullMemory : Traits.None)
        | (workload.HasGaps() ? Traits.PidGaps : Traits.None)
        | (workload.HasLastPid() ? Traits.LastPid : Traits.None)
        | (workload.HasEmptyProcess() ? Traits.EmptySequence : Traits.None)
        | (workload.Processes.Length == CourseGenerator.MaxProcesses ? Traits.TenProcesses : Traits.None)
        | (workload.Processes.IsEmpty ? Traits.NoProcesses : Traits.None)
        | (workload.Geometry != Geometry.Standard ? Traits.OtherGeometry : Traits.None);
}
