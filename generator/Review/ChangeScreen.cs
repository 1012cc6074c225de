using PagingSim.Shell.Terminals;

namespace PagingSim.Generator.Review;

/// <summary>Prints what a change would approve: its new inputs, and an example of every kind of edit.</summary>
internal sealed class ChangeScreen(Terminal terminal)
{
    private const int MostNames = 5;
    private const int LongestNewSnapshotShownWhole = 50;

    private readonly Style style = Style.For(terminal);

    public bool ShowsWholeDiffs { get; init; }

    public static string Names(IReadOnlyList<ReceivedSnapshot> snapshots)
    {
        string names = string.Join(", ", snapshots.Take(MostNames).Select(snapshot => snapshot.Name));
        return snapshots.Count > MostNames ? $"{names}, and {snapshots.Count - MostNames} more" : names;
    }

    public static string Count(int count, string noun) => count == 1 ? $"1 {noun}" : $"{count} {noun}s";

    /// <summary>A few words that tell this change from the others.</summary>
    public static string Subject(Change change)
    {
        var snapshots = change.Snapshots;
        string where = snapshots is [var only] ? only.Name : $"{snapshots.Count} snapshots";
        if (snapshots[0].IsNew)
        {
            return snapshots.Count == 1 ? $"the new snapshot {where}" : $"{snapshots.Count} new snapshots";
        }

        int kinds = change.Kinds().Count;
        string edits = $"{Count(kinds, "kind")} of edit";
        if (snapshots.All(snapshot => snapshot.OldInput is null))
        {
            return $"{edits} in {where}";
        }

        return kinds == 0 ? $"new inputs in {where}" : $"new inputs and {edits} in {where}";
    }

    public void Show(Change change, string title)
    {
        terminal.Print(style.Heading(title) + "\n");
        if (change.Snapshots.Count > 1)
        {
            terminal.PrintLines(Names(change.Snapshots));
        }

        if (change.Snapshots is [{ IsNew: true, Occurrences.Count: <= LongestNewSnapshotShownWhole } small])
        {
            ShowLines(small.WholeDiff.Lines());
            return;
        }

        if (ShowsWholeDiffs)
        {
            foreach (var snapshot in change.Snapshots)
            {
                ShowWholeDiff(snapshot);
            }
        }

        var kinds = change.Kinds();
        if (InputTable.Lines(change.Snapshots) is [_, ..] table)
        {
            terminal.PrintLines(["The inputs, before -> after:", .. table]);
            terminal.PrintLines(
                kinds.Count == 0
                    ? "Only the inputs changed: on the old ones, the simulator still gives the approved snapshots."
                    : "The simulator changed too. Where an input is new, these edits are what it does to the old one:"
            );
        }

        kinds.ForEach(ShowKind);
    }

    public void ShowWholeDiff(ReceivedSnapshot snapshot)
    {
        terminal.PrintLines($"The whole diff of {snapshot.Name} (- approved, + received):");
        ShowLines(snapshot.WholeDiff.Lines());
    }

    private static string Describe(Edit least, Edit most)
    {
        if (least != most)
        {
            return $"{least.What} changes by amounts from {least.Growth:+0;-0} to {most.Growth:+0;-0}";
        }

        return least.Growth is null ? least.What : $"{least.What} changes by {least.Growth:+0;-0}";
    }

    private void ShowKind(List<Occurrence> kind)
    {
        var byGrowth = kind.DistinctBy(occurrence => occurrence.Edit)
            .OrderBy(occurrence => occurrence.Edit.Growth)
            .ToList();
        var (least, most) = (byGrowth[0], byGrowth[^1]);
        int snapshots = kind.DistinctBy(occurrence => occurrence.Snapshot).Count();
        string counts = $"{Count(kind.Count, "line")} in {Count(snapshots, "snapshot")}";
        terminal.Print(style.Notable($"{Describe(least.Edit, most.Edit)}: {counts}") + "\n");
        foreach (var example in new[] { least, most }.Distinct())
        {
            ShowLines([$"@@ {example.Snapshot.Name}, line {example.Line.Line}", .. example.Line.Show()]);
        }
    }

    private void ShowLines(IEnumerable<string> lines) =>
        terminal.Print(string.Concat(lines.Select(line => Paint(line) + "\n")));

    private string Paint(string line) =>
        line[0] switch
        {
            '-' => style.Bad(line),
            '+' => style.Good(line),
            _ => line,
        };
}
