using PagingSim.Generator.Fixtures;
using PagingSim.Generator.Review;

namespace PagingSim.Generator.Commands;

/// <summary><c>review --since</c>: the approved snapshots against those of an earlier revision.</summary>
internal sealed class PastReview(FixtureFolder folder, ChangeScreen screen)
{
    private const int ShortCommitName = 12;

    /// <param name="revision">As the user typed it.</param>
    /// <param name="named">The cases to show, or none for all.</param>
    public void Show(string revision, List<GoldenCase> named)
    {
        var git = new GitHistory(folder.Parent);
        string commit = git.Resolve(revision);
        var past = PastChanges.Find(folder, git.ReadSnapshots(commit));
        var shown = past.Snapshots.FindAll(snapshot => named.Count == 0 || named.Contains(snapshot.Case));

        screen.ShowAll(Change.Group(shown));
        if (named.Count == 0)
        {
            ShowList("Added", past.Added);
            ShowList("Removed", past.Removed);
            ShowList("Renamed", [.. past.OldNames.Select(names => $"{names.Value} to {names.Key}")]);
        }

        int added = shown.Count(snapshot => snapshot.IsNew);
        screen.Say(
            past.IsEmpty
                ? $"No snapshot has changed since {revision}."
                : $"Since {revision}: {Phrases.Count(shown.Count - added, "snapshot")} changed, {added} new."
        );

        if (!past.IsEmpty && git.FindForkPoint(commit) is { } fork && fork != commit)
        {
            screen.Say(
                $"{revision} has commits that this branch lacks, and what they changed is shown reversed. "
                    + $"To see this branch's changes alone: --since {fork[..ShortCommitName]}"
            );
        }

        SayIfSomethingIsNotApproved();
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

        pending.Drifted.ForEach(drift => screen.Say($"{drift.Problem}."));
    }
}
