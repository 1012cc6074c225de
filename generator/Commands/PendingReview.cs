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
            Review(pending, decision);
        }
        else if (pending.Drifted.Count == 0)
        {
            screen.Say($"Nothing to review. The simulator gives {Phrases.Count(cases.Count, "approved snapshot")}.");
        }

        SayWhatAcceptingCannotMend(pending);
        return decision == Decision.Accept && pending.Drifted.Count > 0 ? ExitCode.Failure : ExitCode.Success;
    }

    public static void SayMissedEndings(ChangeScreen screen, PendingChanges pending, Func<GoldenCase, bool> isMeant)
    {
        if (pending.MissedEndings.FindAll(miss => isMeant(miss.Case)) is [_, ..] misses)
        {
            string cases = Phrases.Some(misses.Select(miss => miss.Text));
            screen.Say($"The tests fail as long as the simulator's ending is not the manifest's: {cases}.");
            screen.Say(GeneratorRoot.AdviceOnEndings(pending.MissedEndings.ConvertAll(miss => miss.Case.Fixture)));
        }
    }

    private static bool Has(IEnumerable<ChangedSnapshot> snapshots, GoldenCase goldenCase) =>
        snapshots.Any(snapshot => snapshot.Case == goldenCase);

    private void Review(PendingChanges pending, Decision? decision)
    {
        void Warn(Change change)
        {
            var conflicts = change.Snapshots.Where(snapshot =>
                snapshot.Before?.Contains("<<<<<<< ", StringComparison.Ordinal) == true
            );
            if (Phrases.Some(conflicts.Select(snapshot => snapshot.Name)) is [_, ..] names)
            {
                screen.Say(
                    $"git left a merge conflict, which is shown as a part of the old text, in: {names}. Accepting replaces it."
                );
            }

            SayMissedEndings(screen, pending, missed => Has(change.Snapshots, missed));
        }

        bool canAsk = terminal.InputIsInteractive && terminal.OutputIsInteractive;
        using var reviewer = new Reviewer(terminal, screen, files);
        reviewer.Review(pending.Snapshots, canAsk ? decision : decision ?? Decision.Skip, Warn);
        if (decision is null && !canAsk)
        {
            screen.Say(
                "No snapshot was changed. Run this on a terminal, or add --accept or --reject. A name shows a whole diff."
            );
        }
    }

    private void SayWhatAcceptingCannotMend(PendingChanges pending)
    {
        // Those of a changed snapshot were said before its question.
        SayMissedEndings(screen, pending, missed => !Has(pending.Snapshots, missed));
        var unlisted = folder.FindDrift().Where(drift => drift.Wanted is null).Select(drift => drift.Path);
        if (unlisted.Concat(files.FindOrphans()).ToList() is [_, ..] orphans)
        {
            screen.Say($"The tests fail as long as a file belongs to no fixture: {Phrases.Some(orphans)}.");
        }

        if (pending.Drifted.Count > 0)
        {
            pending.Drifted.ForEach(drift => screen.Say($"Not reviewed, because {drift.Problem}."));
            screen.Say($"To write the .bin files from the manifest: {GeneratorRoot.Invocation} fixtures");
        }
    }
}
