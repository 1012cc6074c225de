using PagingSim.Generator.Model;

namespace PagingSim.Checker.Cases;

/// <summary>The form of the assignment that a program is written for.</summary>
internal sealed record Variant(Part Part, bool HasHeader)
{
    public string Name => $"part {Part.Name()}{(HasHeader ? " with a header" : "")}";

    public Workload Dress(Workload workload) => HasHeader ? new Workload(workload.Processes, workload.Geometry) : workload;
}
