using PagingSim.Generator.Fixtures;
using PagingSim.Generator.Review;
using PagingSim.Shell.Commands;
using PagingSim.Shell.Terminals;

namespace PagingSim.Generator.Commands;

/// <summary><c>review</c> without <c>--since</c>: the present simulator against the approved snapshots.</summary>
internal sealed class PendingReview(Terminal terminal, FixtureFolder folder, ChangeScreen screen)
{
    private readonly SnapshotFolder files = new(folder);

    /// <param name="cases">The cases to compare.</param>
    /// <param name="decision">The decision on every change, or null when none was given.</param>
    public int Run(List<GoldenCase> cases, Decision? decision)
    {
        var pending = PendingChanges.Find(folder, cases);
        if (files.RemoveOutdatedReceived(pending.Snapshots, folder.Cases.Except(cases)) is > 0 and int removed)
        {
            screen.Say($"Removed {Phrases.Count(removed, "outdated received file")}.");
        }

        if (pending.Snapshots.Count > 0)
        {
            Review(pending.Snapshots, decision);
        }
        else if (pending.Drifted.Count == 0)
        {
            screen.Say($"Nothing to review. The simulator gives {Phrases.Count(cases.Count, "approved snapshot")}.");
        }

        SayWhatAcceptingCannotMend(pending);
        return decision == Decision.Accept && pending.Drifted.Count > 0 ? ExitCode.Failure : ExitCode.Success;
    }

    private void Review(List<ChangedSnapshot> snapshots, Decision? decision)
    {
        using var reviewer = new Reviewer(terminal, screen, files);
        if (decision is not null || (terminal.InputIsInteractive && terminal.OutputIsInteractive))
        {
            reviewer.Review(snapshots, decision);
            return;
        }

        reviewer.Review(snapshots, Decision.Skip);
        screen.Say("No snapshot was changed. Run this on a terminal, or add --accept or --reject.");
    }

    private void SayWhatAcceptingCannotMend(PendingChanges pending)
    {
        if (pending.MissedEndings.Count > 0)
        {
            string cases = Phrases.Some([.. pending.MissedEndings.Select(miss => miss.Text)]);
            screen.Say($"The tests fail while an ending is not the manifest's: {cases}.");
            screen.Say(GeneratorRoot.AdviceOnEndings(pending.MissedEndings.Select(miss => miss.Fixture)));
        }

        var unlisted = folder.FindDrift().Where(drift => drift.Wanted is null).Select(drift => drift.Path);
        if (unlisted.Concat(files.FindOrphans()).ToList() is [_, ..] orphans)
        {
            screen.Say($"The tests fail while a file belongs to no fixture: {Phrases.Some(orphans)}.");
        }

        if (pending.Drifted.Count > 0)
        {
            pending.Drifted.ForEach(drift => screen.Say($"Not reviewed, because {drift.Problem}."));
            screen.Say($"To write the .bin files from the manifest: {GeneratorRoot.Invocation} fixtures");
        }
    }
}
