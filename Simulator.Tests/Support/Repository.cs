using System.Runtime.CompilerServices;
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

    /// <summary>A path inside the checkout as it would be typed at its root, and any other path as it is.</summary>
    public static string Shorten(string path) =>
        path.StartsWith(Root + Path.DirectorySeparatorChar, StringComparison.Ordinal)
            ? Path.GetRelativePath(Root, path)
            : path;

    public static string Bin(string fixture) => PathOf("fixtures", $"{fixture}.bin");

    public static Workload Workload(string fixture) => PagingSim.Workload.Parse(File.ReadAllBytes(Bin(fixture)));

    public static string ApprovedTrace(string fixture, Part part) =>
        File.ReadAllText(PathOf("snapshots", part.Name(), $"{fixture}.verified.txt"));

    public static string ApprovedReport(string fixture, Part part) =>
        ApprovedTrace(fixture, part).Split("Start() end\n")[1];

    // With --artifacts-path, the tests are built outside the checkout, and only the compiler knows where it is.
    private static string FindRoot([CallerFilePath] string thisFile = "") =>
        FindRootAbove(AppContext.BaseDirectory)
        ?? FindRootAbove(thisFile)
        ?? throw new InvalidOperationException($"No PagingSim.sln above {AppContext.BaseDirectory} or {thisFile}");

    private static string FindRootAbove(string path)
    {
        string folder = Path.GetDirectoryName(path);
        while (folder is not null && !File.Exists(Path.Join(folder, "PagingSim.sln")))
        {
            folder = Path.GetDirectoryName(folder);
        }

        return folder;
    }
}
