using System.Globalization;
using System.Text.RegularExpressions;
using PagingSim.Generator.Review;
using PagingSim.Tests.Support;

namespace PagingSim.Tests.Generator;

/// <summary>A review shows every kind of edit that it would approve, and little else.</summary>
[Parallelizable(ParallelScope.Children)]
public class ReviewScreenTests : ReviewTest
{
    [Test]
    public void A_wrong_count_does_not_hide_behind_a_rewording()
    {
        FailWhereItDiffers(trace => Reworded(WithOneReferenceFewerAfterAStop(trace)));

        string screen = Review().AssertExit(0).Output;

        Assert.That(screen, Does.Match(@"""~\w+"" becomes ""\w+"": \d+ lines in \d+ snapshots\n"));
        Assert.That(screen, Does.Match(@"""/"" changes by \+1: (\d+) lines in \1 snapshots\n@@.*\n- Total"));
        Assert.That(screen.Split('\n'), Has.Length.LessThan(120));
    }

    [Test]
    public void One_lost_line_among_thousands_of_reworded_ones_is_shown_as_that()
    {
        string[] lines =
        [
            "[PID 00 REF:001] page 001: hit",
            "[PID 00 REF:002] page 002: hit",
            "[PID 00 REF:003] page 003: hit",
        ];
        var diff = new SnapshotDiff(
            string.Join('\n', lines),
            string.Join('\n', lines[0], lines[2]).Replace("page", "Page")
        );

        Assert.That(
            diff.Changes.SelectMany(Edit.In).Select(edit => edit.What),
            Is.EqualTo(["\"page\" becomes \"Page\"", "A line is removed", "\"page\" becomes \"Page\""])
        );
    }

    [TestCase("Page access 1", "Page Access 1", "\"access\" becomes \"Access\"")]
    [TestCase("REF=1", "REF=1 ", "nothing becomes \" \"")]
    [TestCase("REF=1", "REF=001", "The number after \"REF=\" is padded differently")]
    [TestCase("Frame 1 REF=2", "frame 1 REF=3", "\"Frame\" becomes \"frame\"|The number after \"REF=\"")]
    [TestCase("1 -> 2", "1 -> 2 at 9", "A line has more numbers")]
    [TestCase("1 -> 2", "1 -> 3 at 9", "A line has more numbers, and others in it change")]
    [TestCase("1 -> 2", "2", "A line has fewer numbers")]
    [TestCase("end", "end\r", "\"end\" becomes \"end\\x0D\"")]
    public void An_edit_is_named_without_what_stayed(string before, string after, string edits) =>
        Assert.That(Edit.In(new LineChange(1, before, after)).Select(edit => edit.What), Is.EqualTo(edits.Split('|')));

    [Test]
    public void Any_one_damaged_line_is_on_the_screen_beside_a_rewording([Range(1, 12)] int seed)
    {
        var random = new Random(seed);
        string damaged = "";
        Fail($"3-{1 + (seed % 2)}/test3-5", trace =>
        {
            string[] lines = Reworded(trace).Split('\n');
            int index = random.Next(Array.FindIndex(lines, line => line.Contains('~')), lines.Length - 1);
            var numbers = Regex.Matches(lines[index], @"\b\d+\b");
            damaged =
                numbers.Count == 0 ? "other" : lines[index].Insert(numbers[random.Next(numbers.Count)].Index, "7");
            lines[index] = damaged;
            return string.Join('\n', lines);
        });

        Assert.That(Review().Output, Does.Contain($"\n- {damaged}\n"));
    }

    [TestCase(ReportLabels.Frames, "Frames in use: ")]
    [TestCase(ReportLabels.References, "count=")]
    [TestCase(ReportLabels.RootEntry, "(root)")]
    public void A_new_label_is_one_change_in_all_our_snapshots(string label, string replacement)
    {
        FailWhereItDiffers(trace => trace.Replace(label, replacement));

        Assert.That(Review().Output, Does.StartWith("Change 1 of 1: 1 kind of edit in "));
    }

    [Test]
    public void Numbers_that_change_by_many_amounts_are_one_question_that_shows_the_extremes()
    {
        FailWhereItDiffers(trace =>
            Regex.Replace(trace, $@"(?<={ReportLabels.Arrow} )\d+", frame => $"{2 * Number(frame):D3}")
        );

        string screen = Review().Output;

        Assert.That(screen, Does.StartWith("Change 1 of 1: ").And.Match(@"changes by amounts from -\d+ to -\d+: "));
        Assert.That(screen.Split('\n'), Has.Length.LessThan(120));
    }

    [Test]
    public void A_space_at_the_end_of_a_line_is_visible()
    {
        Fail("3-1/test3", trace => trace[..^1] + "  \n");

        Assert.That(Review().Output, Does.Match(@"\n- Total.*\d\\x20\\x20\n\+ Total.*\d\n"));
    }

    [Test]
    public void A_small_new_snapshot_is_shown_whole_and_a_large_one_by_each_kind_of_line()
    {
        string small = Trace(Folder.CasesNamed("3-1/test3").Single());
        string large = Trace(Folder.CasesNamed("3-2/test3-5").Single());
        Receive("3-1/test3", small);
        Receive("3-2/test3-5", large);

        string[] screen = Review().Output.Split('\n');

        Assert.That(small.TrimEnd().Split('\n').Select(line => $"+ {line}"), Is.SubsetOf(screen));
        Assert.That(
            large.TrimEnd().Split('\n').Select(line => LineShape.Of($"+ {line}")).Distinct(),
            Is.SubsetOf(screen.Select(LineShape.Of))
        );
        Assert.That(screen, Has.Length.LessThan(120));
    }

    [Test]
    public void New_seeds_are_one_table_and_one_question()
    {
        var (before, after) = Reseed(trace => trace);
        var flat = (Simulation.Run(before, Part.Flat), Simulation.Run(after, Part.Flat));
        int References(Workload input) => input.Processes.Sum(process => process.Pages.Length);

        string screen = Review().Output;

        Assert.That(screen, Does.StartWith("Change 1 of 1: new inputs in ").And.Contain("Only the inputs changed"));
        Assert.That(
            Regex.Replace(screen, " +", " "),
            Does.Contain(
                $"\ntest3-5 5 -> 5 {References(before)} -> {References(after)} page -> page {flat.Item1.Faults} -> {flat.Item2.Faults} page -> page "
            )
        );
        Assert.That(screen.Split('\n'), Has.Length.AtMost(40));

        Review(Answering("a\n")).AssertExit(0);
        Assert.That(Waiting(), Is.Empty);
    }

    [Test]
    public void A_change_to_the_simulator_beside_new_seeds_still_gets_its_diffs()
    {
        Reseed(WithOneReferenceFewerAfterAStop);

        string[] changes = Review().Output.Split("\n\nChange ");

        Assert.That(changes, Has.Length.EqualTo(2));
        Assert.That(changes[0], Does.Contain("Only the inputs changed").And.Not.Contain("test3-5"));
        Assert.That(
            changes[1],
            Does.Contain("\ntest3-5 ").And.Contain("The simulator changed too").And.Contain("\"/\" changes by +1")
        );
    }

    // These two do not spell the trace's words, so that the staff can reword it.
    private static string Reworded(string trace) => Regex.Replace(trace, @"^\[.*\] ", "$0~", RegexOptions.Multiline);

    private static string WithOneReferenceFewerAfterAStop(string trace) =>
        trace.Contains(ReportLabels.OutOfMemory)
            ? Regex.Replace(trace, @"(?<=/)(?!000)\d+(?=\n\z)", total => $"{Number(total) - 1:D3}")
            : trace;

    private static int Number(Match match) => int.Parse(match.Value, CultureInfo.InvariantCulture);

    /// <returns>The old and the new input of test3-5.</returns>
    private (Workload Before, Workload After) Reseed(Func<string, string> asItWas)
    {
        var before = Folder.Named("test3-5").Workload;
        foreach (var item in Folder.Cases)
        {
            Approve(item.Name, asItWas(Trace(item)));
        }

        // This SEED follows the manifest, so it is never the one that the present seeds came from.
        string seed = $"{Folder.Named("test3-1").Seed}";
        new MemoryTerminal().Generator("fixtures", "--reseed", seed, "--dir", Scratch["fixtures"]).AssertExit(0);
        foreach (var item in Folder.Cases.Where(item => Trace(item) != Approved(item.Name)))
        {
            Receive(item.Name, Trace(item));
        }

        return (before, Folder.Named("test3-5").Workload);
    }
}
