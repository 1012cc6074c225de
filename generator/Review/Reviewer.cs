using PagingSim.Shell.Errors;
using PagingSim.Shell.Terminals;

namespace PagingSim.Generator.Review;

internal enum Decision
{
    Accept,
    Reject,
    Skip,
    Quit,
}

/// <summary>Shows each change once, for all the snapshots that have it, and carries out the decision.</summary>
internal sealed class Reviewer(Terminal terminal, ChangeScreen screen, SnapshotFolder files) : IDisposable
{
    private const string Question = "[a]ccept, [r]eject, [s]kip, [w]hole diff, [q]uit? ";

    private readonly StreamReader answers = new(terminal.OpenInput());

    public static void RequireNoBuildServer(Terminal terminal)
    {
        if (BuildServer.FindSign(terminal.Variable) is { } variable)
        {
            throw new UserError($"accepting {BuildServer.Refusal(variable)}");
        }
    }

    /// <param name="snapshots">What is to be reviewed.</param>
    /// <param name="forAll">The decision on every change, or null to ask about each.</param>
    /// <param name="warn">Says what is to be known before a question is answered.</param>
    public void Review(List<ChangedSnapshot> snapshots, Decision? forAll, Action<Change> warn)
    {
        var changes = Change.Group(snapshots);
        int accepted = 0;
        int rejected = 0;
        foreach (var (index, change) in changes.Index())
        {
            string title = ChangeScreen.Title(changes, index);
            screen.Show(change, title);
            warn(change);
            var decision = forAll ?? Ask(change, title);
            terminal.Print("\n");
            if (decision == Decision.Accept)
            {
                // --accept writes once, after the last change, so that an interrupt cannot leave some changes behind.
                if (forAll is null || index == changes.Count - 1)
                {
                    files.Accept(forAll is null ? change.Snapshots : snapshots);
                }

                accepted += change.Snapshots.Count;
            }
            else if (decision == Decision.Reject)
            {
                files.RemoveReceived(change.Snapshots);
                rejected += change.Snapshots.Count;
            }
            else if (decision == Decision.Quit)
            {
                break;
            }
        }

        if (rejected > 0)
        {
            screen.Say("A rejected change comes back until you undo the edit that causes it.");
        }

        screen.Say($"{accepted} accepted, {rejected} rejected, {snapshots.Count - accepted - rejected} left.");
    }

    public void Dispose() => answers.Dispose();

    private Decision Ask(Change change, string title)
    {
        // The cursor needs room after the question.
        bool fitsOnOneLine = title.Length + Question.Length + 4 <= (terminal.Width ?? int.MaxValue);
        int wholeDiffsShown = 0;
        while (true)
        {
            terminal.Print($"{title}.{(fitsOnOneLine ? ' ' : '\n')}{Question}");
            switch (answers.ReadLine()?.Trim().ToLowerInvariant())
            {
                case "a" or "accept":
                    RequireNoBuildServer(terminal);
                    return Decision.Accept;
                case "r" or "reject":
                    return Decision.Reject;
                case "s" or "skip":
                    return Decision.Skip;
                case "q" or "quit" or null:
                    return Decision.Quit;
                case "w" or "whole":
                    screen.ShowWholeDiff(change.Snapshots[wholeDiffsShown % change.Snapshots.Count]);
                    wholeDiffsShown++;
                    if (change.Snapshots.Count > 1)
                    {
                        screen.Say("Another w shows the next snapshot. To choose one, give review its name.");
                    }

                    break;
                default:
                    screen.Say("Type a, r, s, w or q, and then Enter.");
                    break;
            }
        }
    }
}
