using PagingSim.Shell.Terminals;
using PagingSim.Shell.Text;

namespace PagingSim.Generator.Review;

/// <summary>How much a screen shows of each change.</summary>
internal enum Detail
{
    Usual,
    WholeDiffs,
}

/// <summary>Prints a change: its new inputs, its changed runs, and every kind of edit.</summary>
/// <param name="terminal">Where it prints.</param>
/// <param name="detail">How much it prints.</param>
/// <param name="command">The command that shows a whole diff when it is given a snapshot's name.</param>
internal sealed class ChangeScreen(Terminal terminal, Detail detail, string command)
{
    private const int LinesAtEachEndOfAReport = 2;

    private readonly Style style = Style.For(terminal);

    /// <summary>Such as "Change 1 of 2: 4 kinds of edit in 29 snapshots".</summary>
    public static string Title(List<Change> changes, int index) =>
        $"Change {index + 1} of {changes.Count}: {Subject(changes[index])}";

    /// <summary>Shows each change, with an empty line after it.</summary>
    public void ShowAll(List<Change> changes)
    {
        foreach (var (index, change) in changes.Index())
        {
            Show(change, Title(changes, index));
            terminal.Print("\n");
        }
    }

    public void Show(Change change, string title)
    {
        Say(title, style.Heading);
        if (detail == Detail.WholeDiffs)
        {
            change.Snapshots.ToList().ForEach(ShowWholeDiff);
        }

        ShowLines(Inputs(change));
        ShowLines(RunSummary.Endings(change.Snapshots.SelectMany(snapshot => snapshot.Comparisons)));

        var summary = Summary(change);
        var wholeDiff = change.Snapshots.SelectMany(snapshot => DiffOf(snapshot, snapshot.Name));
        var diff = wholeDiff.Take(summary.Count).ToList();
        if (diff.Count == summary.Count)
        {
            ShowLines(summary);
        }
        else if (detail != Detail.WholeDiffs)
        {
            ShowLines(diff);
        }
    }

    public void ShowWholeDiff(ChangedSnapshot snapshot)
    {
        Say($"The whole diff of {snapshot.Name} (- old, + new):");
        ShowLines(DiffOf(snapshot, name: null));
    }

    /// <summary>Prints a sentence, and breaks it between words where the terminal is narrow.</summary>
    public void Say(string sentence, Func<string, string>? paint = null)
    {
        string safe = SafeText.Escape(sentence);
        var lines = terminal.Width is int width ? Columns.Wrap(safe, width) : [safe];
        terminal.Print(string.Concat(lines.Select(line => (paint?.Invoke(line) ?? line) + "\n")));
    }

    private static IEnumerable<string> DiffOf(ChangedSnapshot snapshot, string? name) =>
        SnapshotDiff.Plain(snapshot.Before?.Text ?? "", snapshot.After.Text, name);

    private static string Subject(Change change)
    {
        var snapshots = change.Snapshots;
        if (snapshots[0].IsNew)
        {
            var fixtures = snapshots.Select(snapshot => snapshot.Case.Fixture.Name).Distinct().ToList();
            string owners = fixtures is [var name] ? name : $"{fixtures.Count} fixtures";
            return $"{Phrases.Count(snapshots.Count, "new snapshot")} of {owners}";
        }

        (bool IsSo, string Text)[] news =
        [
            (snapshots.Any(snapshot => snapshot.OldInput is not null), "new inputs"),
            (change.ChangedRuns.Count > 0, "changed runs"),
            (change.Kinds.Count > 0, $"{Phrases.Count(change.Kinds.Count, "kind")} of edit"),
        ];
        string what = string.Join(" and ", news.Where(item => item.IsSo).Select(item => item.Text));
        string where = snapshots is [var only] ? only.Name : $"{snapshots.Count} snapshots";
        int endings = snapshots.Count(snapshot => snapshot.Comparisons.Exists(run => run.HasAnotherEnd));
        return endings == 0 ? $"{what} in {where}" : $"{what} in {where}, {endings} with another outcome";
    }

    private static List<string> Inputs(Change change)
    {
        var table = InputTable.Lines(change.Snapshots);
        if (table.Count == 0 || change.Snapshots[0].IsNew)
        {
            return table;
        }

        string verdict = change.Snapshots.All(snapshot => snapshot.Comparisons.Count == 0)
            ? "Only the inputs changed: the old inputs still give the old snapshots."
            : "More than the inputs changed. Where an input is new, the simulator is run on the old one too:";
        return ["The inputs, old snapshot -> new snapshot:", .. table, verdict];
    }

    private static List<string> EndsOfTheReport(ChangedSnapshot snapshot)
    {
        var report = snapshot
            .After.Lines.SkipWhile(line =>
                line.Text != ReportLabels.OutOfMemory && line.Identity is not { IsInTheReport: true }
            )
            .Where(line => line.Text != "")
            .Select(line => $"+ {line.Visible}")
            .ToList();
        int leftOut = report.Count - (2 * LinesAtEachEndOfAReport);
        if (leftOut > 1)
        {
            report.RemoveRange(LinesAtEachEndOfAReport, leftOut);
            report.Insert(LinesAtEachEndOfAReport, $"  ... {leftOut} lines");
        }

        return [$"@@ {snapshot.Name}, its report", .. report];
    }

    private List<string> Summary(Change change)
    {
        if (change.Snapshots[0].IsNew)
        {
            return detail == Detail.WholeDiffs ? [] : [.. change.Snapshots.SelectMany(EndsOfTheReport)];
        }

        var edits = EditSummary.Lines(change);
        if (change.ChangedRuns is not [var first, ..])
        {
            bool needsNames = edits.Count > 0 && change.Snapshots.Count > 1;
            return needsNames ? [Phrases.Some(change.Snapshots.Select(snapshot => snapshot.Name)), .. edits] : edits;
        }

        var lines = RunSummary.Lines(change.ChangedRuns);
        if (edits.Count > 0)
        {
            lines.AddRange(["Counting only the lines before the first access that differs:", .. edits]);
        }

        if (detail != Detail.WholeDiffs)
        {
            lines.Add("Later lines are not listed, and their numbers can hide a second edit. To see a whole diff:");
            lines.Add($"  {command} {first.Case.Name}");
        }

        return lines;
    }

    /// <summary>A line of a diff, a table or a command starts with a mark or a space, and is never broken.</summary>
    private void ShowLines(IEnumerable<string> lines)
    {
        foreach (string line in lines)
        {
            switch (line[0])
            {
                case '-' or '+':
                    terminal.Print((line[0] == '-' ? style.Bad(line) : style.Good(line)) + "\n");
                    break;
                case '@' or ' ':
                    terminal.Print(line + "\n");
                    break;
                default:
                    Say(line, style.Notable);
                    break;
            }
        }
    }
}
