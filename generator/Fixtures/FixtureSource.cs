using PagingSim.Generator.Model;
using PagingSim.Generator.Port;

namespace PagingSim.Generator.Fixtures;

/// <summary>Turns a fixture's <c>source</c>, a listing or a process count and seed, into its workload.</summary>
internal static class FixtureSource
{
    public static Workload Read(ManifestValue source)
    {
        source.WithOnlyKeys("listing", "processes", "seed", "geometry");
        var workload = source.Find("listing") is null
            ? Generate(source)
            : ReadListing(source.WithOnlyKeys("listing")["listing"]);
        return FindProblem(workload) is { } problem ? throw source.Refuse(problem) : workload;
    }

    /// <summary>Why a legal workload cannot be a fixture, or null when it can.</summary>
    public static string? FindProblem(Workload workload) =>
        workload.Geometry.Supports(Part.TwoLevel)
            ? null
            : $"two levels of {workload.Geometry.EntriesPerFrame} entries cannot map {workload.Geometry.Pages} pages; a fixture must run in both parts";

    private static Workload Generate(ManifestValue source) =>
        CourseGenerator.Generate(
            (int)source["processes"].Number(1, CourseGenerator.MaxProcesses),
            (uint)source["seed"].Number(0, uint.MaxValue),
            source.Find("geometry")?.Text(GeneratorGeometry.Parse)
        );

    private static Workload ReadListing(ManifestValue listing)
    {
        try
        {
            return Workload.ParseListing(
                string.Join('\n', listing.Items("a line of the listing").Select(line => line.Text()))
            );
        }
        catch (WorkloadException error)
        {
            throw listing.Refuse($"in the listing that starts here, {error.Message}");
        }
    }
}
