using System.Text.RegularExpressions;
using DiffPlex.DiffBuilder;
using DiffPlex.DiffBuilder.Model;
using PagingSim.Generator.Fixtures;
using PagingSim.Generator.Review;
using PagingSim.Tests.Support;

namespace PagingSim.Tests.Generator;

/// <summary>Holds a review's screen to DiffPlex's diff, which it reads without the review's code.</summary>
public class ReviewProperties
{
    private static IEnumerable<int[]> PairsOfEdits =>
        from first in Enumerable.Range(0, MadeUpEdits.OfTheText.Length)
        from second in Enumerable.Range(first, MadeUpEdits.OfTheText.Length - first)
        select new[] { first, second };

    [Test]
    public void Every_line_and_count_is_the_diffs_and_every_touched_kind_has_an_example([Values(0, 1)] int moreFrames)
    {
        foreach (int[] pair in PairsOfEdits)
        {
            var random = new Random((pair[0] * 100) + pair[1]);
            var snapshots = Enumerable
                .Range(0, 16)
                .Select(number => Edited(AnyCase(random, number), pair, moreFrames))
                .ToList();
            snapshots.RemoveAll(snapshot => snapshot.Before == snapshot.After);
            var terminal = new MemoryTerminal();

            new ChangeScreen(terminal, Detail.Usual).ShowAll(Change.Group(snapshots));

            string screen = terminal.Finish(exit: 0).Output;
            var (diff, shown) = (snapshots.SelectMany(DiffOf).ToList(), ExamplesOn(screen));
            string context = $"Edits {pair[0]} and {pair[1]}:\n{screen}";
            Assert.That(shown.Select(example => example.Line).Except(diff), Is.Empty, context);
            Assert.That(
                shown
                    .Where(example => example.Counts != "")
                    .Select(example => (example.Line.Kind, example.Counts))
                    .Distinct(),
                Is.EquivalentTo(diff.GroupBy(line => line.Kind).Select(kind => (kind.Key, CountsOf(kind)))),
                context
            );
        }
    }

    private static GoldenCase AnyCase(Random random, int number)
    {
        var processes = Enumerable
            .Range(0, 5)
            .Where(pid => pid == 2 || random.Next(2) == 0)
            .Select(pid => new ProcessInput(pid, [.. random.GetItems<byte>([0, 1, 5, 6, 10, 15], random.Next(1, 9))]));
        var roomy = new Workload([.. processes], new Geometry(16, 256, 16));
        var part = random.Next(2) == 0 ? Part.Flat : Part.TwoLevel;
        int frames = Simulation.Run(roomy, part).Frames + random.Next(-1, 2);
        var input = new Workload(roomy.Processes, new Geometry(16, frames, 16));
        var ending = Simulation.Run(input, part).Ending;
        return new GoldenCase(new Fixture($"case{number}", "Made up", input, ending, ending, true, false), part);
    }

    private static ChangedSnapshot Edited(GoldenCase item, int[] edits, int moreFrames)
    {
        string before = edits
            .Distinct()
            .Aggregate(MadeUpEdits.WithMoreFrames(item, moreFrames), (trace, edit) =>
                MadeUpEdits.OfTheText[edit](trace)
            );
        return new ChangedSnapshot(item, before, MadeUpEdits.WithMoreFrames(item, 0));
    }

    private static IEnumerable<Line> DiffOf(ChangedSnapshot snapshot) =>
        InlineDiffBuilder
            .Diff(snapshot.Before, snapshot.After, ignoreWhiteSpace: false)
            .Lines.Where(line => line.Type != ChangeType.Unchanged)
            .Select(line => new Line(snapshot.Name, line.Type == ChangeType.Deleted ? "-" : "+", line.Text));

    private static string CountsOf(IEnumerable<Line> kind)
    {
        var sides = kind.GroupBy(line => line.Sign == "-" ? "removed" : "added").OrderByDescending(side => side.Key);
        bool isMoved = kind.GroupBy(line => (line.Snapshot, line.Text))
            .All(same => 2 * same.Count(line => line.Sign == "-") == same.Count());
        return $"{string.Join(" and ", sides.Select(side => $"{side.Count()} {side.Key}"))} in "
            + Phrases.Count(kind.DistinctBy(line => line.Snapshot).Count(), "snapshot")
            + (isMoved ? ", only moved" : "");
    }

    /// <summary>Each <c>-</c> and <c>+</c> line, with what the heading above it says of its kind.</summary>
    private static List<(Line Line, string Counts)> ExamplesOn(string screen)
    {
        List<(Line, string)> examples = [];
        string heading = "";
        foreach (string text in screen.Split('\n'))
        {
            heading = text is ['@', ..] ? text : heading;
            if (text is ['-' or '+', ' ', ..])
            {
                string counts = Regex
                    .Match(heading, $"(?:This|{(text[0] == '-' ? "Old" : "New")}) kind: ([^.]*)")
                    .Groups[1]
                    .Value;
                examples.Add((new Line(heading[3..heading.IndexOf(',')], text[..1], text[2..]), counts));
            }
        }

        return examples;
    }

    private sealed record Line(string Snapshot, string Sign, string Text)
    {
        public string Kind => Regex.Replace(Text, @"\d+", "#");
    }
}
