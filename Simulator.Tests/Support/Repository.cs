using PagingSim.Generator.Fixtures;
using PagingSim.Generator.Model;

namespace PagingSim.Tests.Support;

/// <summary>The checkout that the tests were built in, whatever folder they are run from.</summary>
internal static class Repository
{
    private static readonly Lazy<FixtureFolder> LoadedFixtures = new(() =>
        Watchdog.Standard.Run(() => new FixtureFolder(PathOf("fixtures")))
    );

    public static string Root { get; } = FindRoot();

    public static FixtureFolder FixtureFolder => LoadedFixtures.Value;

    public static IReadOnlyList<Fixture> Fixtures => FixtureFolder.Fixtures;

    public static Part[] Parts => [Part.Flat, Part.TwoLevel];

    public static IEnumerable<(Fixture Fixture, Part Part)> Cases =>
        Fixtures.SelectMany(_ => Parts, (fixture, part) => (fixture, part));

    public static string PathOf(params string[] parts) => Path.Join([Root, .. parts]);

    public static string Bin(string fixture) => PathOf("fixtures", $"{fixture}.bin");

    public static Workload Workload(string fixture) => PagingSim.Workload.Parse(File.ReadAllBytes(Bin(fixture)));

    public static string ApprovedTrace(string fixture, Part part) =>
        File.ReadAllText(PathOf("snapshots", part.Name(), $"{fixture}.verified.txt"));

    public static string ApprovedReport(string fixture, Part part) =>
        ApprovedTrace(fixture, part).Split("Start() end\n")[1];

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Join(folder.FullName, "PagingSim.sln")))
        {
            folder = folder.Parent
                ?? throw new InvalidOperationException($"No PagingSim.sln above {AppContext.BaseDirectory}");
        }

        return folder.FullName;
    }
}
