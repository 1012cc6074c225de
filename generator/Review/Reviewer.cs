using PagingSim.Shell.Errors;
using PagingSim.Shell.Terminals;

namespace PagingSim.Generator.Review;

internal enum Decision
{
    Accept,
    Reject,
    Skip,
}

/// <summary>Shows each change once, for all the snapshots that have it, and carries out the decision.</summary>
internal sealed class Reviewer(Terminal terminal) : IDisposable
{
    public const string CiRefusal =
        "accepting is refused because CI is set; review on your own machine, and commit the result";

    private const int MostDiffLines = 30;
    private const int MostNames = 6;

    private readonly StreamReader answers = new(terminal.OpenInput());
    private readonly Style style = Style.For(terminal);

    public bool ShowsWholeDiffs { get; init; }

    public static bool IsCi(Terminal terminal) => !string.IsNullOrEmpty(terminal.Variable("CI"));

    /// <param name="snapshots">What is to be reviewed.</param>
    /// <param name="forAll">The decision on every change, or null to ask about each.</param>
    public void Review(List<ReceivedSnapshot> snapshots, Decision? forAll)
    {
        var changes = snapshots.GroupBy(snapshot => snapshot.Diff.Signature).Select(group => group.ToList()).ToList();
        var counts = Enum.GetValues<Decision>().ToDictionary(decision => decision, _ => 0);
        foreach (var (index, change) in changes.Index())
        {
            terminal.Print(style.Heading($"Change {index + 1} of {changes.Count}, {Describe(change)}") + "\n");
            var diff = change[0].Diff;
            Show(ShowsWholeDiffs ? diff.Lines() : diff.FirstLines(MostDiffLines));

            var decision = forAll ?? Ask(diff);
            if (decision == Decision.Accept)
            {
                ReceivedSnapshot.Accept(change);
            }
            else if (decision == Decision.Reject)
            {
                ReceivedSnapshot.Discard(change);
            }

            counts[decision] += change.Count;
            terminal.Print("\n");
        }

        terminal.PrintLines(
            $"{counts[Decision.Accept]} accepted, {counts[Decision.Reject]} rejected, {counts[Decision.Skip]} left."
        );
    }

    public void Dispose() => answers.Dispose();

    private static string Describe(List<ReceivedSnapshot> change)
    {
        string names = string.Join(", ", change.Take(MostNames).Select(snapshot => snapshot.Name));
        string more = change.Count > MostNames ? ", ..." : "";
        string legend = change[0].IsNew ? "new" : "- approved, + received";
        return change.Count == 1
            ? $"in {names} ({legend}):"
            : $"the same in {change.Count} snapshots: {names}{more}\nThe first of them ({legend}):";
    }

    private void Show(IEnumerable<string> lines) =>
        terminal.Print(string.Concat(lines.Select(line => Paint(line) + "\n")));

    private string Paint(string line) =>
        line[0] switch
        {
            '-' => style.Bad(line),
            '+' => style.Good(line),
            _ => line,
        };

    private Decision Ask(SnapshotDiff diff)
    {
        while (true)
        {
            terminal.Print("[a]ccept, [r]eject, [s]kip, or show the [w]hole diff? ");
            switch (answers.ReadLine()?.Trim().ToLowerInvariant())
            {
                case "a" or "accept":
                    return IsCi(terminal) ? throw new UserError(CiRefusal) : Decision.Accept;
                case "r" or "reject":
                    return Decision.Reject;
                case "s" or "skip" or null:
                    return Decision.Skip;
                case "w" or "whole":
                    Show(diff.Lines());
                    break;
            }
        }
    }
}
