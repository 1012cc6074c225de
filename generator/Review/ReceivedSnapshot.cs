using System.Text;
using PagingSim.Generator.Fixtures;
using PagingSim.Generator.Model;
using PagingSim.Shell.Errors;
using PagingSim.Shell.Files;

namespace PagingSim.Generator.Review;

/// <summary>What a failing golden case left. Its bytes are read once, so that what is accepted is what was shown.</summary>
internal sealed class ReceivedSnapshot
{
    private const string Received = ".received.txt";

    private readonly string receivedPath;
    private readonly string verifiedPath;
    private readonly byte[] contents;

    private ReceivedSnapshot(string name, string receivedPath)
    {
        Name = name;
        this.receivedPath = receivedPath;
        verifiedPath = receivedPath[..^Received.Length] + ".verified.txt";
        contents = Read(receivedPath);
        IsNew = !File.Exists(verifiedPath);
        Diff = new SnapshotDiff(
            IsNew ? "" : Encoding.UTF8.GetString(Read(verifiedPath)),
            Encoding.UTF8.GetString(contents)
        );
    }

    /// <summary>The part and the fixture, such as <c>3-1/test3</c>.</summary>
    public string Name { get; }

    public bool IsNew { get; }

    public SnapshotDiff Diff { get; }

    public static List<ReceivedSnapshot> Of(FixtureFolder folder, IEnumerable<Fixture> fixtures) =>
        [
            .. Places(folder, fixtures)
                .Where(place => File.Exists(place.Path))
                .Select(place => new ReceivedSnapshot(place.Name, place.Path)),
        ];

    /// <summary>The received files that belong to no fixture.</summary>
    public static List<string> FindOrphans(FixtureFolder folder)
    {
        if (!Directory.Exists(folder.Snapshots))
        {
            return [];
        }

        string[] all = UserError.About(folder.Snapshots, () =>
            Directory.GetFiles(folder.Snapshots, $"*{Received}", SearchOption.AllDirectories)
        );
        return
        [
            .. all.Except(Places(folder, folder.Fixtures).Select(place => place.Path)).Order(StringComparer.Ordinal),
        ];
    }

    public static void Accept(IReadOnlyList<ReceivedSnapshot> snapshots)
    {
        OutputFile.WriteAll(snapshots.Select(snapshot => (snapshot.verifiedPath, snapshot.contents)));
        Discard(snapshots);
    }

    /// <summary>A file that a later test run has rewritten was not shown, and stays for the next review.</summary>
    public static void Discard(IEnumerable<ReceivedSnapshot> snapshots)
    {
        foreach (var snapshot in snapshots)
        {
            string path = snapshot.receivedPath;
            if (File.Exists(path) && Read(path).SequenceEqual(snapshot.contents))
            {
                UserError.About(path, () => File.Delete(path));
            }
        }
    }

    private static IEnumerable<(string Name, string Path)> Places(
        FixtureFolder folder,
        IEnumerable<Fixture> fixtures
    ) =>
        from fixture in fixtures
        from part in Enum.GetValues<Part>()
        select ($"{part.Name()}/{fixture.Name}", Path.Join(folder.Snapshots, part.Name(), fixture.Name + Received));

    private static byte[] Read(string path) => UserError.About(path, () => File.ReadAllBytes(path));
}
