using PagingSim.Generator.Model;

namespace PagingSim.Checker.Cases;

/// <summary>The form of the assignment that a program is written for.</summary>
internal sealed record Variant(Part Part, bool HasHeader)
{
    public string Name => $"part {Part.Name()}{(HasHeader ? " with a header" : "")}";

    /// <summary>Adds or drops the header. Without one, only the standard machine can be had.</summary>
    public Workload Adapt(Workload workload)
    {
        if (HasHeader)
        {
            return new Workload(workload.Processes, workload.Geometry);
        }

        var folded = workload.Rewrite(process => process.Pages.Select(page => (byte)(page % Geometry.Standard.Pages)));
        return new Workload(folded.Processes);
    }
}
