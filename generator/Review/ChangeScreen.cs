using PagingSim.Shell.Terminals;
using PagingSim.Shell.Text;

namespace PagingSim.Generator.Review;

/// <summary>How much a screen shows of each change.</summary>
internal enum Detail
{
    Usual,
    WholeDiffs,
}

/// <summary>Prints a change: the runs that gain or lose the out-of-memory line, its new inputs, and its diff.</summary>
/// <param name="terminal">Where it prints.</param>
/// <param name="detail">How much it prints.</param>
internal sealed class ChangeScreen(Terminal terminal, Detail detail)
{
    private const int LinesAtEachEndOfAReport = 2;
    private const int MostNamedRuns = 12;

    private readonly Style style = Style.For(terminal);

    /// <summary>Such as "Change 1 of 2: 2 kinds of line in 29 snapshots".</summary>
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
            change.Snapshots.ForEach(ShowWholeDiff);
        }

        List<string> news = [.. OutOfMemory(change), .. Inputs(change)];
        ShowLines(news);
        if (detail == Detail.Usual)
        {
            var newReports = change.Snapshots.Where(snapshot => snapshot.IsNew).SelectMany(EndsOfTheReport);
            ShowLines([.. newReports, .. new KindSummary(change.Diffs).Lines(change.Room - news.Count)]);
        }
    }

    public void ShowWholeDiff(ChangedSnapshot snapshot)
    {
        Say($"The whole diff of {snapshot.Name} (- old, + new):");
        ShowLines(new TextDiff(snapshot.Before ?? "", snapshot.After).Show());
    }

    /// <summary>Prints a sentence, and breaks it between words where the terminal is narrow.</summary>
    public void Say(string sentence, Func<string, string>? paint = null)
    {
        string safe = SafeText.Escape(sentence);
        var lines = terminal.Width is int width ? Columns.Wrap(safe, width) : [safe];
        terminal.Print(string.Concat(lines.Select(line => (paint?.Invoke(line) ?? line) + "\n")));
    }

    private static string Subject(Change change)
    {
        var snapshots = change.Snapshots;
        if (snapshots[0].IsNew)
        {
            var fixtures = snapshots.Select(snapshot => snapshot.Case.Fixture.Name).Distinct().ToList();
            string owners = fixtures is [var name] ? name : $"{fixtures.Count} fixtures";
            return $"{Phrases.Count(snapshots.Count, "new snapshot")} of {owners}";
        }

        List<string> news = [];
        if (snapshots.Exists(snapshot => snapshot.OldInput is not null))
        {
            news.Add("new inputs");
        }

        if (change.Diffs.Count > 0)
        {
            news.Add($"{Phrases.Count(change.Diffs.SelectMany(Change.KindsIn).Distinct().Count(), "kind")} of line");
        }

        string where = snapshots is [var only] ? only.Name : $"{snapshots.Count} snapshots";
        return $"{string.Join(" and ", news)} in {where}";
    }

    private static IEnumerable<string> OutOfMemory(Change change)
    {
        var turned = change.Diffs.Where(run =>
            SnapshotText.SaysOutOfMemory(run.Diff.Before) != SnapshotText.SaysOutOfMemory(run.Diff.After)
        );
        foreach (
            var runs in turned.GroupBy(run =>
                SnapshotText.SaysOutOfMemory(run.Diff.After) ? "added to" : "removed from"
            )
        )
        {
            string names = Phrases.Some(runs.Select(run => run.Name), MostNamedRuns);
            yield return $"\"{ReportLabels.OutOfMemory}\" is {runs.Key} {Phrases.Count(runs.Count(), "run")}: {names}";
        }
    }

    private static List<string> Inputs(Change change)
    {
        var table = InputTable.Lines(change.Snapshots);
        if (table.Count == 0 || change.Snapshots[0].IsNew)
        {
            return table;
        }

        string verdict =
            change.Diffs.Count == 0
                ? "Only the inputs changed: the old inputs still give the old snapshots."
                : "More than the inputs changed. Where an input is new, the simulator is run on the old one too:";
        return ["The inputs, old snapshot -> new snapshot:", .. table, verdict];
    }

    private static List<string> EndsOfTheReport(ChangedSnapshot snapshot)
    {
        string[] starts = [ReportLabels.OutOfMemory, ReportLabels.Process, ReportLabels.Total];
        var report = snapshot
            .After.TrimEnd('\n')
            .Split('\n')
            .SkipWhile(line => !starts.Any(start => line.StartsWith(start, StringComparison.Ordinal)))
            .Select(line => $"+ {SafeText.Escape(line)}")
            .ToList();
        int leftOut = report.Count - (2 * LinesAtEachEndOfAReport);
        if (leftOut > 1)
        {
            report.RemoveRange(LinesAtEachEndOfAReport, leftOut);
            report.Insert(LinesAtEachEndOfAReport, $"  ... {leftOut} lines");
        }

        return [$"@@ {snapshot.Name}, its report", .. report];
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
