namespace PagingSim.Generator.Review;

/// <summary>Sums up runs whose accesses differ: what became of them, and where they first went another way.</summary>
internal static class RunSummary
{
    private const int MostNewEndings = 12;
    private const int MostExamples = 3;

    /// <summary>Such as "9 runs that finished now run out of memory", with their names. The news comes first.</summary>
    public static IEnumerable<string> Endings(IEnumerable<Comparison> comparisons)
    {
        var runs = comparisons.Where(run => run.HasAnotherEnd || run.FirstDifference is not null);
        foreach (var group in runs.OrderBy(run => !run.HasAnotherEnd).GroupBy(EndsOf))
        {
            var names = group.Select(run => run.Name).ToList();
            string subject = Phrases.Count(names.Count, "run");
            string now = names.Count == 1 ? Verbs(group.Key.After).OfOne : Verbs(group.Key.After).OfMany;
            yield return group.Key.Before == group.Key.After
                ? $"{subject} still {now}: {Phrases.Some(names)}"
                : $"{subject} that {Verbs(group.Key.Before).Past} now {now}: {Phrases.Some(names, MostNewEndings)}";
        }
    }

    public static List<string> Lines(List<Comparison> runs)
    {
        // One of each change of ending, and then the last ones, which are the least like the first.
        var withAnAccess = runs.Where(run => run.FirstDifference?.Identity is not null).ToArray();
        var examples = withAnAccess
            .OrderBy(run => !run.HasAnotherEnd)
            .DistinctBy(EndsOf)
            .Concat(withAnAccess.Reverse())
            .DistinctBy(run => run.Case.Fixture.Name)
            .Take(MostExamples);
        return [.. examples.SelectMany(FirstDifference), .. Totals(runs), .. LineCounts(runs), .. OtherWords(runs)];
    }

    private static (RunEnd? Before, RunEnd? After) EndsOf(Comparison run) => (run.Before.End, run.After.End);

    private static (string Past, string OfOne, string OfMany) Verbs(RunEnd? end) =>
        end switch
        {
            RunEnd.Finishes => ("finished", "finishes", "finish"),
            RunEnd.OutOfMemory => ("ran out of memory", "runs out of memory", "run out of memory"),
            _ => ("stopped early", "stops early", "stop early"),
        };

    private static string[] FirstDifference(Comparison run) =>
        run.FirstDifference is { } line
            ? [$"@@ {run.Name}, {line.Place}: the first access that differs", .. line.Show()]
            : [];

    private static IEnumerable<string> Totals(List<Comparison> runs) =>
        runs.SelectMany(run => Edit.In(new LineChange(run.Before.Total, run.After.Total)).DistinctBy(edit => edit.What))
            .GroupBy(edit => edit.What)
            .Select(alike => $"{Edit.Describe(alike)}: in the total of {Phrases.Count(alike.Count(), "run")}")
            .DefaultIfEmpty("The totals stay the same.");

    /// <summary>A report that has lost half of its lines must not hide behind a changed run either.</summary>
    private static string[] LineCounts(List<Comparison> runs)
    {
        var (before, after) = (runs.Sum(run => run.Before.Report.Count), runs.Sum(run => run.After.Report.Count));
        return before == after
            ? []
            : [$"Together, these reports had {before} lines with numbers, and now have {after}."];
    }

    /// <summary>After the first difference, no line has a partner. So a rewording is found as a form that one side lacks.</summary>
    private static List<string> OtherWords(List<Comparison> runs)
    {
        static string FormOf(TextLine? line) => LineShape.Of(line?.Text ?? "");

        var before = runs.SelectMany(run => run.Before.Lines).DistinctBy(FormOf).ToList();
        var after = runs.SelectMany(run => run.After.Lines).DistinctBy(FormOf).ToList();
        var shownAsEdits = runs.SelectMany(run => run.Occurrences).Select(occurrence => occurrence.Line).ToList();
        var gone = before.ExceptBy(after.Concat(shownAsEdits.Select(line => line.Old)).Select(FormOf), FormOf);
        var added = after.ExceptBy(before.Concat(shownAsEdits.Select(line => line.New)).Select(FormOf), FormOf);

        var lines = gone.Select(line => $"- {line.Visible}").Concat(added.Select(line => $"+ {line.Visible}")).ToList();
        const string Heading = "In these runs, only the old side (-) or only the new (+) has lines with these words:";
        return lines.Count == 0 ? [] : [Heading, .. lines];
    }
}
