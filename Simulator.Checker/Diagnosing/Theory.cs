using PagingSim.Checker.Building;
using PagingSim.Checker.Cases;

namespace PagingSim.Checker.Diagnosing;

/// <summary>The causes that are set aside, as changes to the input, the conditions, and the output that is accepted.</summary>
internal sealed record Theory(Variant Variant, Conditions Conditions)
{
    public ImmutableList<Func<Workload, Workload>> Repairs { get; init; } = [];

    /// <summary>A report is accepted if any of these predicts it.</summary>
    public ImmutableList<Reading> Readings { get; init; } = [new Reading()];

    public Aspects Excused { get; init; }

    public bool InputIsListing { get; init; }

    /// <summary>The corners in which a fault was left unexplained. What fails there may be that fault again.</summary>
    public Traits Doubts { get; init; }

    public Theory Repair(Func<Workload, Workload> repair) => this with { Repairs = Repairs.Add(repair) };

    public Theory Misread(Func<Reading, Reading> mistake) =>
        this with
        {
            Readings = [.. Readings.Union(Readings.Select(mistake))],
        };

    public Theory Excuse(Aspects aspects) => this with { Excused = Excused | aspects };

    public Workload Prepare(Workload workload) =>
        Repairs.Aggregate(Variant.Adapt(workload), (input, repair) => repair(input));
}
