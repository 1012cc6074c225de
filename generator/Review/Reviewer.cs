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
internal sealed class Reviewer(Terminal terminal, ChangeScreen screen) : IDisposable
{
    private readonly StreamReader answers = new(terminal.OpenInput());

    public static void RequireNotCi(Terminal terminal)
    {
        if (CiVariable.IsOn(terminal.Variable(CiVariable.Name)))
        {
            throw new UserError(
                "accepting is refused because CI is set; review on your own machine, and commit the result"
            );
        }
    }

    /// <param name="snapshots">What is to be reviewed.</param>
    /// <param name="forAll">The decision on every change, or null to ask about each.</param>
    public void Review(List<ReceivedSnapshot> snapshots, Decision? forAll)
    {
        var changes = Change.Group(snapshots);
        int accepted = 0;
        int rejected = 0;
        foreach (var (index, change) in changes.Index())
        {
            string title = $"Change {index + 1} of {changes.Count}: {ChangeScreen.Subject(change)}";
            screen.Show(change, title);

            var decision = forAll ?? Ask(change, title);
            terminal.Print("\n");
            if (decision == Decision.Accept)
            {
                ReceivedSnapshot.Accept(change.Snapshots);
                accepted += change.Snapshots.Count;
            }
            else if (decision == Decision.Reject)
            {
                ReceivedSnapshot.Discard(change.Snapshots);
                rejected += change.Snapshots.Count;
            }
            else if (decision == Decision.Quit)
            {
                break;
            }
        }

        terminal.PrintLines($"{accepted} accepted, {rejected} rejected, {snapshots.Count - accepted - rejected} left.");
    }

    public void Dispose() => answers.Dispose();

    private Decision Ask(Change change, string title)
    {
        int wholeDiffsShown = 0;
        while (true)
        {
            terminal.Print($"{title}. [a]ccept, [r]eject, [s]kip, [w]hole diff, [q]uit? ");
            switch (answers.ReadLine()?.Trim().ToLowerInvariant())
            {
                case "a" or "accept":
                    RequireNotCi(terminal);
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
                    break;
            }
        }
    }
}
