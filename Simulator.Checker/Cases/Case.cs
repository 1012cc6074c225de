namespace PagingSim.Checker.Cases;

internal enum CaseGroup
{
    Course,
    Corner,
    Random,

    /// <summary>An input of a step, which counts as a case only when it fails.</summary>
    Step,
}

/// <summary>What is kept of a case after it ran: neither its input nor its report.</summary>
internal sealed record CaseLabel(string Name, string Purpose, CaseGroup Group);

/// <summary>An input, and the report that a right program prints for it.</summary>
internal sealed record Case(CaseLabel Label, Workload Workload, string Expected)
{
    /// <summary>Whether the input is graded and the report is our simulator's, so that the simulator can explain it.</summary>
    public bool IsOurs { get; init; } = true;

    public (int References, int Processes) Size => Workload.Size();
}
