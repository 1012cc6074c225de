using PagingSim.Shell.Errors;

namespace PagingSim.Generator.Fixtures;

/// <summary>A manifest and the <c>.bin</c> files beside it.</summary>
internal sealed class FixtureFolder(string folder)
{
    private const string ManifestName = "manifest.json";

    public ImmutableArray<Fixture> Fixtures { get; } = Manifest.Load(Path.Join(folder, ManifestName));

    /// <summary>The nearest <c>fixtures/</c> above the working folder, or else that of the checkout this was built in.</summary>
    public static string Locate() =>
        Ancestors(Environment.CurrentDirectory)
            .Concat(Ancestors(AppContext.BaseDirectory))
            .Select(parent => Path.GetRelativePath(".", Path.Join(parent, "fixtures")))
            .FirstOrDefault(candidate => File.Exists(Path.Join(candidate, ManifestName)))
        ?? throw new UserError($"found no fixtures/{ManifestName} at or above this folder; name its folder with --dir");

    public string PathOf(Fixture fixture) => Path.Join(folder, fixture.FileName);

    public List<Drift> FindDrift()
    {
        var listed = Fixtures.Select(PathOf).ToHashSet();
        var anyBin = new EnumerationOptions { RecurseSubdirectories = true, MatchCasing = MatchCasing.CaseInsensitive };
        var unlisted = Directory
            .EnumerateFiles(folder, "*.bin", anyBin)
            .Where(path => !listed.Contains(path))
            .Order(StringComparer.Ordinal);
        return
        [
            .. Fixtures.Select(Compare).OfType<Drift>(),
            .. unlisted.Select(path => new Drift(path, Wanted: null, Exists: true)),
        ];
    }

    private Drift? Compare(Fixture fixture)
    {
        string path = PathOf(fixture);
        byte[] wanted = fixture.Workload.ToBinary();
        bool exists = File.Exists(path);
        return exists && UserError.About(path, () => File.ReadAllBytes(path)).SequenceEqual(wanted)
            ? null
            : new Drift(path, wanted, exists);
    }

    private static IEnumerable<string> Ancestors(string start)
    {
        for (string? current = start; current is not null; current = Path.GetDirectoryName(current))
        {
            yield return current;
        }
    }
}
