using PagingSim.Shell.Text;

namespace PagingSim.Generator.Review;

/// <summary>
/// Sums up diffs by kind of line: how many lines of each kind they remove and add, and enough real lines that each
/// number which differs in that kind differs in an example.
/// </summary>
internal sealed class KindSummary
{
    private readonly OrderedDictionary<string, TouchedKind> kinds = [];
    private readonly List<Example> replacements = [];
    private readonly Example? firstDifferingAccess;

    public KindSummary(List<NamedDiff> diffs)
    {
        foreach (var run in diffs.OrderBy(run => run.Diff.Before.Length))
        {
            replacements.AddRange(run.Diff.Replacements().Select(row => new Example(run, row)));
            foreach (var row in run.Diff.Rows)
            {
                Count(run, row);
                if (firstDifferingAccess is null && row.Lines.All(line => IsAnAccess(line.Text)))
                {
                    firstDifferingAccess = new Example(run, row);
                }
            }
        }
    }

    /// <summary>The examples that the rule asks for, with carets and a second snapshot as far as there is room.</summary>
    public List<string> Lines(int room)
    {
        List<Example> needed = [];
        List<Example> inTwoSnapshots = [];
        foreach (string kind in kinds.Keys.OrderByDescending(IsAnAccess))
        {
            var candidates = CandidatesFor(kind);
            var examples = ChooseExamples(kind, candidates, needed);
            needed.AddRange(examples);
            inTwoSnapshots.AddRange([.. examples, .. InAnotherFixture(examples, candidates)]);
        }

        // A changed run changes nearly every number. An edit of the text still shows where the run stays the same.
        if (firstDifferingAccess is not null && FindRowOfAnUnchangedRun() is { } other && !needed.Contains(other))
        {
            needed.Add(other);
            inTwoSnapshots = [.. inTwoSnapshots.Union([other])];
        }

        var lines = Show(inTwoSnapshots, mostCarets: inTwoSnapshots.Count);
        return lines.Count <= room ? lines : Show(needed, mostCarets: room - Show(needed, mostCarets: 0).Count);
    }

    private static bool IsAnAccess(string line) => line.StartsWith('[');

    private static IEnumerable<int> DifferingNumbers(DiffRow row) =>
        (row.Old?.Numbers ?? [])
            .Zip(row.New?.Numbers ?? [])
            .Index()
            .Where(number => number.Item.First != number.Item.Second)
            .Select(number => number.Index);

    // A line's first number is often its PID. With another one, a count in the wrong process shows.
    private static IEnumerable<Example> InAnotherFixture(List<Example> shown, List<Example> candidates)
    {
        static string? FirstNumber(Example example) => example.Row.Lines.First().Numbers.FirstOrDefault();

        if (shown is not [var only])
        {
            return [];
        }

        return candidates
            .Where(other => other.Run.Case.Fixture != only.Run.Case.Fixture)
            .Where(other => !other.Row.Show().SequenceEqual(only.Row.Show()))
            .OrderBy(other => FirstNumber(other) == FirstNumber(only))
            .Take(1);
    }

    private Example? FindRowOfAnUnchangedRun()
    {
        var linesOfAccesses = kinds.Where(kind => IsAnAccess(kind.Key)).SelectMany(kind => kind.Value.Removed);
        var changedRuns = linesOfAccesses.Select(item => item.Run).ToHashSet();
        return replacements.Find(example =>
            !changedRuns.Contains(example.Run) && !kinds[example.Row.Lines.First().Kind].IsOnlyMoved
        );
    }

    private void Count(NamedDiff run, DiffRow row)
    {
        if (row.Old is { } old)
        {
            kinds.TryAdd(old.Kind, new TouchedKind());
            kinds[old.Kind].Removed.Add((run, old));
        }

        if (row.New is { } now)
        {
            kinds.TryAdd(now.Kind, new TouchedKind());
            kinds[now.Kind].Added.Add((run, now));
        }
    }

    /// <summary>The rows in which a line of this kind gives way to one of the same kind, or to its new wording.</summary>
    private List<Example> CandidatesFor(string kind)
    {
        if (kinds[kind].IsOnlyMoved)
        {
            return [];
        }

        var rows = replacements.FindAll(example => example.Row.Old?.Kind == kind);
        string? successor = kind;
        if (kinds[kind].Added.Count == 0)
        {
            var newKinds = rows.Select(example => example.Row.New?.Kind).OfType<string>();
            successor = newKinds.FirstOrDefault(other => kinds[other].Removed.Count == 0);
        }

        return rows.FindAll(example => example.Row.New?.Kind == successor);
    }

    private List<Example> ChooseExamples(string kind, List<Example> candidates, List<Example> earlier)
    {
        bool HasTheKind(Example example) => example.Row.Lines.Any(line => line.Kind == kind);

        List<Example> chosen = [];
        if (firstDifferingAccess is { } first && first.Row.Lines.First().Kind == kind && !kinds[kind].IsOnlyMoved)
        {
            chosen.Add(first);
        }

        var unseen = candidates.SelectMany(example => DifferingNumbers(example.Row)).ToHashSet();
        unseen.ExceptWith(chosen.Intersect(candidates).SelectMany(example => DifferingNumbers(example.Row)));
        while (unseen.Count > 0)
        {
            var best = candidates
                .OrderByDescending(example => DifferingNumbers(example.Row).Count(unseen.Contains))
                .First();
            unseen.ExceptWith(DifferingNumbers(best.Row));
            chosen.Add(best);
        }

        if (chosen.Count == 0 && !earlier.Exists(HasTheKind))
        {
            chosen.Add(candidates.FirstOrDefault() ?? kinds[kind].FirstLines());
        }

        return chosen;
    }

    private List<string> Show(List<Example> examples, int mostCarets)
    {
        HashSet<string> counted = [];
        List<string> lines = [];
        foreach (var (run, row) in examples)
        {
            string heading = $"@@ {run.Name}, {row.Place}";
            foreach (var line in row.Lines.Where(line => counted.Add(line.Kind)))
            {
                bool hasOneKind = row.Lines.All(other => other.Kind == line.Kind);
                string which = hasOneKind ? "This" : (line == row.Old ? "Old" : "New");
                heading += $". {which} kind: {kinds[line.Kind].Counts()}";
            }

            lines.AddRange([heading, .. row.Show()]);
            if (row is { Old: { } old, New: { } now } && old.Text != now.Text && mostCarets-- > 0)
            {
                lines.Add($"  {Carets.Under(now.Visible, old.Visible)}");
            }
        }

        return lines;
    }
}
