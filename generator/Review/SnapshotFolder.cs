using System.Text;
using PagingSim.Generator.Fixtures;
using PagingSim.Shell.Errors;
using PagingSim.Shell.Files;

namespace PagingSim.Generator.Review;

/// <summary>The approved snapshots in the working tree, and the received files that failing tests leave beside them.</summary>
internal sealed class SnapshotFolder(FixtureFolder fixtures)
{
    /// <summary>Editors and merge tools leave files such as <c>NAME.verified.txt.orig</c> and <c>.#NAME.verified.txt</c>.</summary>
    public static bool IsOurs(string path, string suffix) =>
        path.EndsWith(suffix, StringComparison.Ordinal) && !Path.GetFileName(path).StartsWith('.');

    /// <summary>Null when the case has no snapshot.</summary>
    public string? Approved(GoldenCase goldenCase) => SnapshotLimit.Read(goldenCase.VerifiedPath(fixtures.Snapshots));

    /// <summary>The approved snapshots that belong to no fixture.</summary>
    public List<string> FindOrphans() =>
        [.. Find(GoldenCase.Verified).Except(fixtures.Cases.Select(owner => owner.VerifiedPath(fixtures.Snapshots)))];

    public void Accept(IReadOnlyList<ChangedSnapshot> snapshots)
    {
        using var writing = fixtures.Lock();
        RequireAsShown(snapshots);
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
        var outdated = Find(GoldenCase.Received)
            .Except(waiting.Where(IsReceived).Select(ReceivedPath))
            .Except(notCompared.Select(goldenCase => goldenCase.ReceivedPath(fixtures.Snapshots)))
            .ToList();
        Delete(outdated);
        return outdated.Count;
    }

    private static void Delete(List<string> paths) =>
        paths.ForEach(path => UserError.About(path, () => File.Delete(path)));

    // A review can wait for its answer while another branch is checked out.
    private void RequireAsShown(IReadOnlyList<ChangedSnapshot> snapshots)
    {
        var now = fixtures.Reopen();
        var entries = snapshots.Select(snapshot => snapshot.Case.Fixture).Distinct().ToList();
        List<string> changed =
        [
            .. snapshots
                .Where(snapshot => Approved(snapshot.Case) != snapshot.Before)
                .Select(snapshot => snapshot.Case.VerifiedPath(fixtures.Snapshots)),
            .. entries.Where(entry => !now.Has(entry)).Select(entry => $"the fixture {entry.Name}"),
        ];
        if (changed.Count > 0)
        {
            throw new UserError(
                $"this change was not accepted, because these have changed since it was shown: {Phrases.Some(changed)}; run review again"
            );
        }
    }

    private bool IsReceived(ChangedSnapshot snapshot) =>
        InputFile.Holds(ReceivedPath(snapshot), Encoding.UTF8.GetBytes(snapshot.After));

    private string ReceivedPath(ChangedSnapshot snapshot) => snapshot.Case.ReceivedPath(fixtures.Snapshots);

    private IEnumerable<string> Find(string suffix)
    {
        string folder = fixtures.Snapshots;
        if (!Directory.Exists(folder))
        {
            return [];
        }

        return UserError
            .About(folder, () => Directory.GetFiles(folder, "*", SearchOption.AllDirectories))
            .Where(path => IsOurs(path, suffix))
            .Order(StringComparer.Ordinal);
    }
}
