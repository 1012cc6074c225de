using System.Text;
using PagingSim.Generator.Fixtures;
using PagingSim.Generator.Review;
using PagingSim.Shell.Errors;
using PagingSim.Shell.Files;

namespace PagingSim.Generator.Commands;

/// <summary><c>review --since</c>: the manifest and the approved snapshots against those of an earlier revision.</summary>
/// <param name="folder">The working tree's fixtures.</param>
/// <param name="screen">Where it is shown.</param>
/// <param name="revision">As the user typed it.</param>
internal sealed class PastReview(FixtureFolder folder, ChangeScreen screen, string revision)
{
    private const int ShortCommitName = 12;
    private const string Snapshots = "snapshots/";

    private readonly GitHistory git = new(folder.Parent);

    /// <param name="named">The cases to show, or none for all.</param>
    public void Show(List<GoldenCase> named)
    {
        string commit = git.Resolve(revision);
        var manifest = new ManifestChanges(ReadManifest(commit), folder.Manifest);
        var entries = manifest.All();
        var (snapshots, removed) = CompareSnapshots(commit, manifest);
        if (named.Count > 0)
        {
            snapshots.RemoveAll(snapshot => !named.Contains(snapshot.Case));
            removed.RemoveAll(name => !named.Exists(goldenCase => goldenCase.Name == name));
        }

        screen.ShowAll(Change.Group(snapshots));
        if (manifest.NewHeader is bool hasHeader)
        {
            screen.Say(
                $"Manifest: \"header\" changes to {(hasHeader ? "true" : "false")}, for check, grade and export"
            );
        }

        foreach (var change in entries)
        {
            var names = change.Where(name => named.Count == 0 || named.Exists(item => item.Fixture.Name == name));
            ShowList($"Manifest: {change.Key}", [.. names]);
        }

        ShowList("Snapshots that are gone", removed);
        bool hasAnotherManifest = entries.Count > 0 || manifest.NewHeader is not null;
        int added = snapshots.Count(snapshot => snapshot.IsNew);
        screen.Say(
            $"Since {revision}: {Phrases.Count(snapshots.Count - added, "snapshot")} changed, {added} new, {removed.Count} gone."
                + (hasAnotherManifest ? " The manifest has changed." : "")
        );

        bool hasChanged = hasAnotherManifest || snapshots.Count + removed.Count > 0;
        if (hasChanged && git.FindForkPoint(commit) is { } fork && fork != commit)
        {
            screen.Say(
                $"{revision} has commits that this branch lacks, and what they changed is shown reversed. "
                    + $"To see this branch's changes alone: --since {fork[..ShortCommitName]}"
            );
        }

        SayIfSomethingIsNotApproved();
    }

    private Manifest ReadManifest(string commit)
    {
        string path = Path.GetRelativePath(folder.Parent, folder.ManifestPath).Replace('\\', '/');
        if (!git.ReadFiles(commit, path, (_, size) => size <= InputFile.Limit).TryGetValue(path, out byte[]? contents))
        {
            return new Manifest([], HasHeader: false);
        }

        try
        {
            return Manifest.Parse($"{revision}:{path}", contents);
        }
        catch (UserError error)
        {
            // A branch that mends a broken manifest still gets its snapshots reviewed.
            screen.Say($"The manifest is not compared, because the old one cannot be read: {error.Message}.");
            return folder.Manifest;
        }
    }

    /// <summary>A renamed fixture's snapshot is compared with the one of its old name.</summary>
    private (List<ChangedSnapshot> Changed, List<string> Removed) CompareSnapshots(
        string commit,
        ManifestChanges manifest
    )
    {
        var past = ReadSnapshots(commit);
        var files = new SnapshotFolder(folder);
        List<ChangedSnapshot> changed = [];
        foreach (var goldenCase in folder.Cases)
        {
            if (files.Approved(goldenCase) is not { } after)
            {
                continue;
            }

            past.Remove(GoldenCase.NameOf(goldenCase.Part, manifest.OldNameOf(goldenCase.Fixture)), out string? before);
            if (before != after)
            {
                changed.Add(new ChangedSnapshot(goldenCase, before, after));
            }
        }

        bool IsGone(string name) => !File.Exists(Path.Join(folder.Snapshots, name + GoldenCase.Verified));
        return (changed, [.. past.Keys.Where(IsGone)]);
    }

    /// <summary>A snapshot that is too large is left out, so that a branch which mends it is still reviewed.</summary>
    private Dictionary<string, string> ReadSnapshots(string commit)
    {
        bool IsWanted(string path, long size) =>
            SnapshotFolder.IsOurs(path, GoldenCase.Verified) && size <= SnapshotLimit.MostBytes;
        return git.ReadFiles(commit, Snapshots, IsWanted)
            .Select(file =>
                (
                    Name: file.Key[Snapshots.Length..^GoldenCase.Verified.Length],
                    Text: Encoding.UTF8.GetString(file.Value)
                )
            )
            .Where(snapshot => SnapshotLimit.Allows(snapshot.Text))
            .ToDictionary();
    }

    private void ShowList(string heading, List<string> names)
    {
        if (names.Count > 0)
        {
            screen.Say($"{heading}: {string.Join(", ", names)}");
        }
    }

    private void SayIfSomethingIsNotApproved()
    {
        var pending = PendingChanges.Find(folder, folder.Cases);
        if (pending.Snapshots.Count > 0)
        {
            screen.Say(
                $"The simulator differs from the working tree in {Phrases.Count(pending.Snapshots.Count, "snapshot")}. "
                    + "To see how, leave out --since."
            );
        }

        PendingReview.SayMissedEndings(screen, pending, isMeant: _ => true);
        pending.Drifted.ForEach(drift => screen.Say($"{drift.Problem}."));
    }
}
