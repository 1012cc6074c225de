using System.Text;
using PagingSim.Generator.Fixtures;
using PagingSim.Shell.Errors;
using PagingSim.Shell.Files;

namespace PagingSim.Generator.Review;

/// <summary>The approved snapshots in the working tree, and the received files that failing tests leave beside them.</summary>
internal sealed class SnapshotFolder(FixtureFolder fixtures)
{
    /// <summary>Null when the case has no snapshot.</summary>
    public string? Approved(GoldenCase goldenCase) => Read(goldenCase.VerifiedPath(fixtures.Snapshots));

    /// <summary>The approved snapshots that belong to no fixture.</summary>
    public List<string> FindOrphans() =>
        [.. Find("*.verified.txt").Except(fixtures.Cases.Select(owner => owner.VerifiedPath(fixtures.Snapshots)))];

    public void Accept(IReadOnlyList<ChangedSnapshot> snapshots)
    {
        List<(string Path, byte[] Contents)> files = [];
        foreach (var snapshot in snapshots)
        {
            string path = snapshot.Case.VerifiedPath(fixtures.Snapshots);
            UserError.About(path, () => new FileInfo(path).Directory?.Create());
            files.Add((path, Encoding.UTF8.GetBytes(snapshot.After)));
        }

        OutputFile.WriteAll(files);
        RemoveReceived(snapshots);
    }

    public void RemoveReceived(IEnumerable<ChangedSnapshot> snapshots) =>
        Delete([.. snapshots.Select(ReceivedPath).Where(File.Exists)]);

    /// <summary>Removes each received file but those that hold a change that still waits, and counts them.</summary>
    /// <param name="waiting">The changes that were found.</param>
    /// <param name="notCompared">The cases that this review leaves alone.</param>
    public int RemoveOutdatedReceived(IEnumerable<ChangedSnapshot> waiting, IEnumerable<GoldenCase> notCompared)
    {
        var outdated = Find("*.received.txt")
            .Except(waiting.Where(snapshot => Read(ReceivedPath(snapshot)) == snapshot.After).Select(ReceivedPath))
            .Except(notCompared.Select(goldenCase => goldenCase.ReceivedPath(fixtures.Snapshots)))
            .ToList();
        Delete(outdated);
        return outdated.Count;
    }

    // Unlike ReadAllText, this keeps a byte-order mark, which is a difference too.
    private static string? Read(string path) =>
        File.Exists(path) ? Encoding.UTF8.GetString(UserError.About(path, () => File.ReadAllBytes(path))) : null;

    private static void Delete(List<string> paths) =>
        paths.ForEach(path => UserError.About(path, () => File.Delete(path)));

    private string ReceivedPath(ChangedSnapshot snapshot) => snapshot.Case.ReceivedPath(fixtures.Snapshots);

    private IEnumerable<string> Find(string pattern)
    {
        string folder = fixtures.Snapshots;
        if (!Directory.Exists(folder))
        {
            return [];
        }

        return UserError
            .About(folder, () => Directory.GetFiles(folder, pattern, SearchOption.AllDirectories))
            .Order(StringComparer.Ordinal);
    }
}
