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

        // One more fault changes two numbers of the same line, and one example shows both.
        var groups = kinds.GroupBy(LinesOf).ToList();
        groups.ForEach(group => ShowKinds(change, [.. group], MostExamples(groups.Count)));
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

    /// <summary>Such as "access line", when all are of one role.</summary>
    private static string NounFor(List<Occurrence> lines) =>
        lines.Select(occurrence => occurrence.Line.Identity?.Role).Distinct().ToList() is [{ } role]
            ? $"{role.ToString().ToLowerInvariant()} line"
            : "line";

    private static string LinesOf(List<Occurrence> kind) =>
        string.Join(
            ' ',
            kind.Select(occurrence =>
                $"{occurrence.Snapshot.Name}:{occurrence.Line.Line}:{occurrence.Line.Before is null}"
            )
        );

    /// <summary>The lines where a number grows least and most, which are one line when all have the same edit.</summary>
    private static Occurrence[] Extremes(List<Occurrence> kind)
    {
        var byGrowth = kind.DistinctBy(occurrence => occurrence.Edit).OrderBy(occurrence => occurrence.Edit.Growth);
        return [byGrowth.First(), byGrowth.Last()];
    }

    private static string Describe(List<Occurrence> kind)
    {
        var extremes = Extremes(kind);
        var (least, most) = (extremes[0].Edit, extremes[1].Edit);
        if (least != most)
        {
            return $"{least.What} changes by amounts from {least.Growth:+0;-0} to {most.Growth:+0;-0}";
        }

        return least.Growth is null ? least.What : $"{least.What} changes by {least.Growth:+0;-0}";
    }

    // A group takes two or three lines, and three more for each example. So a usual change stays within 40 rows.
    private int MostExamples(int groups) =>
        (groups, detail) switch
        {
            (<= 2, _) => 3,
            (<= 3, Detail.Brief) => 2,
            (_, Detail.Brief) => 1,
            (<= 6, _) => 2,
            _ => 1,
        };

    /// <summary>Shows kinds of edit that are all in the same lines.</summary>
    private void ShowKinds(Change change, List<List<Occurrence>> kinds, int mostExamples)
    {
        var lines = kinds[0];
        int snapshots = lines.DistinctBy(occurrence => occurrence.Snapshot).Count();
        string counts = $"{Phrases.Count(lines.Count, NounFor(lines))} in {Phrases.Count(snapshots, "snapshot")}";
        Say($"{Describe(lines)}: {counts}", style.Notable);
        foreach (var kind in kinds.Skip(1))
        {
            Say($"{Describe(kind)}: in the same {(lines.Count == 1 ? "line" : "lines")}", style.Notable);
        }

        if (Traits.SharedBy(change.Everywhere(lines)) is [_, ..] shared)
        {
            Say($"All are {Phrases.All(shared)}.", style.Notable);
        }

        var extremes = kinds.SelectMany(Extremes).DistinctBy(occurrence => occurrence.Place);
        foreach (var example in Traits.AddUnlikeExamples([.. extremes], lines, mostExamples))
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
