using PagingSim.Generator.Fixtures;

namespace PagingSim.Checker.Cases;

/// <summary>The graded fixtures, rebuilt from the embedded manifest. A test holds them equal to the approved snapshots.</summary>
internal static class BuiltInCases
{
    private const string ManifestName = "manifest.json";

    public static Manifest Manifest { get; } = Manifest.Parse(ManifestName, EmbeddedFile.Read<Case>(ManifestName));

    /// <summary>The course's files first, so that a check that stops early has tried those.</summary>
    public static List<Case> For(Variant variant) => From(Manifest.Fixtures, variant);

    public static int CountLeftOut(Variant variant) =>
        Manifest.Fixtures.Count(fixture => fixture.IsGraded && !Suits(fixture, variant));

    public static List<Case> From(IEnumerable<Fixture> fixtures, Variant variant) =>
        [
            .. fixtures
                .Where(fixture => fixture.IsGraded && Suits(fixture, variant))
                .Select(fixture => ToCase(fixture, variant))
                .OrderBy(item => item.Label.Group)
                .ThenBy(item => item.Size),
        ];

    private static bool Suits(Fixture fixture, Variant variant) => variant.HasHeader || fixture.Workload.Header is null;

    private static Case ToCase(Fixture fixture, Variant variant)
    {
        var group = fixture.IsFromCourse ? CaseGroup.Course : CaseGroup.Corner;
        var label = new CaseLabel(fixture.Name, fixture.Purpose, group);
        string report = ReportWriter.Write(Simulation.Run(fixture.Workload, variant.Part));
        return new Case(label, variant.Adapt(fixture.Workload), report);
    }
}
