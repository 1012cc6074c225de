using PagingSim.Shell.Terminals;
using PagingSim.Shell.Text;

namespace PagingSim.Generator.Review;

/// <summary>How much a screen shows of each change.</summary>
internal enum Detail
{
    /// <summary>Fewer examples, for the end of a test run, whose own last lines need room too.</summary>
    Brief,
    Usual,
    WholeDiffs,
}

/// <summary>Prints a change: its new inputs, and examples of every kind of edit.</summary>
internal sealed class ChangeScreen(Terminal terminal, Detail detail)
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
        if (change.Snapshots[0].IsNew)
        {
            ShowNewSnapshots(change.Snapshots);
            return;
        }

        if (change.Snapshots.Count > 1)
        {
            Say(Phrases.Some(change.Snapshots.Select(snapshot => snapshot.Name)));
        }

        if (detail == Detail.WholeDiffs)
        {
            change.Snapshots.ToList().ForEach(ShowWholeDiff);
        }

        var kinds = change.Kinds();
        if (InputTable.Lines(change.Snapshots) is [_, ..] table)
        {
            terminal.PrintLines(["The inputs, before -> after:", .. table]);
            Say(
                kinds.Count == 0
                    ? "Only the inputs changed: the old inputs still give the old snapshots."
                    : "More than the inputs changed. Where an input is new, the simulator is run on the old one too:"
            );
        }

        kinds.ForEach(kind => ShowKind(kind, MostExamples(kinds.Count)));
    }

    public void ShowWholeDiff(ChangedSnapshot snapshot)
    {
        Say($"The whole diff of {snapshot.Name} (- old, + new):");
        ShowLines(snapshot.WholeDiff.Lines());
    }

    /// <summary>Prints a sentence, and breaks it between words where the terminal is narrow.</summary>
    public void Say(string sentence) => Say(sentence, text => text);

    private static string Subject(Change change)
    {
        var snapshots = change.Snapshots;
        string where = snapshots is [var only] ? only.Name : $"{snapshots.Count} snapshots";
        if (snapshots[0].IsNew)
        {
            var fixtures = snapshots.Select(snapshot => snapshot.Case.Fixture.Name).Distinct().ToList();
            string owners = fixtures is [var name] ? name : $"{fixtures.Count} fixtures";
            return $"{Phrases.Count(snapshots.Count, "new snapshot")} of {owners}";
        }

        int kinds = change.Kinds().Count;
        string edits = $"{Phrases.Count(kinds, "kind")} of edit";
        if (snapshots.All(snapshot => snapshot.OldInput is null))
        {
            return $"{edits} in {where}";
        }

        return kinds == 0 ? $"new inputs in {where}" : $"new inputs and {edits} in {where}";
    }

    private static string Describe(Edit least, Edit most)
    {
        if (least != most)
        {
            return $"{least.What} changes by amounts from {least.Growth:+0;-0} to {most.Growth:+0;-0}";
        }

        return least.Growth is null ? least.What : $"{least.What} changes by {least.Growth:+0;-0}";
    }

    // A kind takes two lines, and three for each example. These keep a usual change within 40 rows.
    private int MostExamples(int kinds) =>
        (kinds, detail) switch
        {
            (<= 2, _) => 3,
            (_, Detail.Brief) => 1,
            (<= 7, _) => 2,
            _ => 1,
        };

    private void ShowKind(List<Occurrence> kind, int mostExamples)
    {
        var byGrowth = kind.DistinctBy(occurrence => occurrence.Edit)
            .OrderBy(occurrence => occurrence.Edit.Growth)
            .ToList();
        var (least, most) = (byGrowth[0], byGrowth[^1]);
        int snapshots = kind.DistinctBy(occurrence => occurrence.Snapshot).Count();
        string counts = $"{Phrases.Count(kind.Count, "line")} in {Phrases.Count(snapshots, "snapshot")}";
        Say($"{Describe(least.Edit, most.Edit)}: {counts}", style.Notable);
        if (Traits.SharedBy(kind) is [_, ..] shared)
        {
            Say($"All are {Phrases.All(shared)}.", style.Notable);
        }

        foreach (var example in Traits.AddUnlikeExamples([.. new[] { least, most }.Distinct()], kind, mostExamples))
        {
            string move = example.Line.MovedTo is int line ? $", which is now line {line}" : "";
            ShowLines([$"@@ {example.Snapshot.Name}, line {example.Line.Line}{move}", .. example.Line.Show()]);
        }
    }

    private void ShowNewSnapshots(IReadOnlyList<ChangedSnapshot> snapshots)
    {
        terminal.PrintLines(InputTable.Lines(snapshots));
        foreach (var snapshot in snapshots)
        {
            if (detail == Detail.WholeDiffs)
            {
                ShowWholeDiff(snapshot);
            }
            else
            {
                ShowEndsOfTheReport(snapshot);
            }
        }
    }

    private void ShowEndsOfTheReport(ChangedSnapshot snapshot)
    {
        var report = TextLine
            .Split(snapshot.After.TrimEnd('\n'))
            .SkipWhile(line => line.Text != ReportLabels.OutOfMemory && line.Identity is not { IsInTheReport: true })
            .Select(line => $"+ {LineChange.Reveal(line.Text)}")
            .ToList();
        ShowLines([$"@@ {snapshot.Name}, its report"]);

        int leftOut = report.Count - (2 * LinesAtEachEndOfAReport);
        if (leftOut > 1)
        {
            report =
            [
                .. report[..LinesAtEachEndOfAReport],
                $"  ... {leftOut} lines",
                .. report[^LinesAtEachEndOfAReport..],
            ];
        }

        ShowLines(report);
    }

    private void Say(string sentence, Func<string, string> paint)
    {
        string safe = SafeText.Escape(sentence);
        var lines = terminal.Width is int width ? Columns.Wrap(safe, width) : [safe];
        terminal.Print(string.Concat(lines.Select(line => paint(line) + "\n")));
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
