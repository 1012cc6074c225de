using PagingSim.Shell.Errors;
using PagingSim.Shell.Files;

namespace PagingSim.Generator.Fixtures;

/// <summary>A manifest and the <c>.bin</c> files beside it.</summary>
internal sealed class FixtureFolder(string folder)
{
    public const string ManifestName = "manifest.json";

    public Manifest Manifest { get; } = Manifest.Load(Path.Join(folder, ManifestName));

    public ImmutableArray<Fixture> Fixtures => Manifest.Fixtures;

    public string ManifestPath => Path.Join(folder, ManifestName);

    public IEnumerable<GoldenCase> Cases => Fixtures.SelectMany(GoldenCase.Of);

    public string Parent => Path.GetRelativePath(".", Path.Join(folder, ".."));

    /// <summary>The folder of snapshots, which lies beside that of the fixtures.</summary>
    public string Snapshots => Path.GetRelativePath(".", Path.Join(Parent, "snapshots"));

    /// <summary>The nearest <c>fixtures/</c> above the working folder, or else that of the checkout this was built in.</summary>
    public static string Locate() =>
        FindAbove(Environment.CurrentDirectory)
        ?? FindAbove(AppContext.BaseDirectory)
        ?? throw new UserError($"found no fixtures/{ManifestName} at or above this folder; name its folder with --dir");

    /// <summary>The nearest <c>fixtures/</c> with a manifest, in a folder or above it.</summary>
    public static string? FindAbove(string start) =>
        Ancestors(start)
            .Select(parent => Path.GetRelativePath(".", Path.Join(parent, "fixtures")))
            .FirstOrDefault(candidate => File.Exists(Path.Join(candidate, ManifestName)));

    /// <exception cref="UserError">No fixture has exactly this name.</exception>
    public Fixture Named(string name) =>
        Fixtures.FirstOrDefault(fixture => fixture.Name == name)
        ?? throw new UserError($"\"{name}\" is not a fixture of {ManifestPath}; give a whole name, with no .bin");

    /// <summary>Both cases of a fixture, or the one that a name such as <c>3-1/test3</c> gives.</summary>
    public IEnumerable<GoldenCase> CasesNamed(string name) =>
        Cases.FirstOrDefault(goldenCase => goldenCase.Name == name) is { } one ? [one] : GoldenCase.Of(Named(name));

    /// <summary>Waits until no other command writes to these fixtures or their snapshots. It may have changed them.</summary>
    public WriterLock Lock() => new(folder);

    public FixtureFolder Reopen() => new(folder);

    /// <summary>Whether the manifest has exactly this entry, and the folder its file.</summary>
    public bool Has(Fixture fixture) =>
        Fixtures.Any(own => own.Name == fixture.Name && !ManifestChanges.Differences(fixture, own).Any())
        && FindDrift(fixture) is null;

    public string PathOf(Fixture fixture) => Path.Join(folder, fixture.FileName);

    public List<Drift> FindDrift() => FindDrift(Fixtures);

    /// <summary>How the files differ from these fixtures.</summary>
    public List<Drift> FindDrift(IReadOnlyList<Fixture> wanted)
    {
        var listed = wanted.Select(PathOf).ToHashSet();
        var anyBin = new EnumerationOptions { RecurseSubdirectories = true, MatchCasing = MatchCasing.CaseInsensitive };
        var unlisted = Directory
            .EnumerateFiles(folder, "*.bin", anyBin)
            .Where(path => !listed.Contains(path))
            .Order(StringComparer.Ordinal);
        return
        [
            .. wanted.Select(FindDrift).OfType<Drift>(),
            .. unlisted.Select(path => new Drift(path, Wanted: null, Exists: true)),
        ];
    }

    /// <summary>Null when the fixture's file has the bytes that the manifest gives.</summary>
    public Drift? FindDrift(Fixture fixture)
    {
        string path = PathOf(fixture);
        byte[] wanted = fixture.Workload.ToBinary();
        return InputFile.Holds(path, wanted) ? null : new Drift(path, wanted, File.Exists(path));
    }

    private static IEnumerable<string> Ancestors(string start)
    {
        for (string? current = start; current is not null; current = Path.GetDirectoryName(current))
        {
            yield return current;
        }
    }
}
