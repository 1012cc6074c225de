using System.Text.RegularExpressions;
using PagingSim.Generator.Model;
using PagingSim.Generator.Port;
using PagingSim.Shell.Errors;

namespace PagingSim.Generator.Fixtures;

/// <summary>An entry of the manifest, with the workload that its source gives.</summary>
internal sealed partial record Fixture(
    string Name,
    string Purpose,
    Workload Workload,
    Ending FlatEnding,
    Ending TwoLevelEnding,
    bool IsGraded,
    bool IsFromCourse
)
{
    /// <summary>The seed of a generated fixture, or null for a listing.</summary>
    public uint? Seed { get; init; }

    public string FileName => $"{Name}.bin";

    /// <summary>Whether <c>--reseed</c> renews it without being given its name.</summary>
    public bool IsYearly => Seed is not null && YearlyName().IsMatch(Name);

    /// <exception cref="UserError">It is a legal workload, but cannot be a fixture.</exception>
    public static Workload RequireBothParts(Workload workload) =>
        workload.Geometry.Supports(Part.TwoLevel)
            ? workload
            : throw new UserError(
                $"two levels of {workload.Geometry.EntriesPerFrame} entries cannot map {workload.Geometry.Pages} pages; a fixture must run in both parts"
            );

    public Ending EndingIn(Part part) => part == Part.Flat ? FlatEnding : TwoLevelEnding;

    public Fixture WithSeed(uint seed) =>
        this with
        {
            Seed = seed,
            Workload = CourseGenerator.Generate(Workload.Processes.Length, seed, Workload.Header),
        };

    /// <summary>Says how the workload misses a declared ending, or null when it reaches both.</summary>
    public string? FindMissedEnding()
    {
        foreach (var part in Enum.GetValues<Part>())
        {
            var actual = Simulation.Run(Workload, part).Ending;
            if (actual != EndingIn(part))
            {
                return $"{Name} ends with {actual.Name()} in part {part.Name()}, and declares {EndingIn(part).Name()}";
            }
        }

        return null;
    }

    [GeneratedRegex("^test3-[0-9]+$")]
    private static partial Regex YearlyName();
}
