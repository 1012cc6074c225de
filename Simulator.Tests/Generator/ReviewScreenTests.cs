using System.Globalization;
using System.Text.RegularExpressions;
using PagingSim.Generator.Fixtures;
using PagingSim.Tests.Golden;
using PagingSim.Tests.Support;

namespace PagingSim.Tests.Generator;

/// <summary>A review shows every kind of edit that it would approve, and little else.</summary>
[Parallelizable(ParallelScope.Children)]
public class ReviewScreenTests : ReviewTest
{
    private const string Full = ReportLabels.OutOfMemory;
    private const string PageLine = $@"^\d+ {ReportLabels.Arrow}.*\n";

    [Test]
    public void A_wrong_count_does_not_hide_behind_a_rewording()
    {
        CopyAllFixtures();
        ApproveAll(trace => Reworded(WithOneReferenceFewerAfterAStop(trace)));

        string screen = Review().AssertExit(0).Output;

        Assert.That(screen, Does.Match(@"""~\w+"" becomes ""\w+"": \d+ access lines in \d+ snapshots\n"));
        Assert.That(
            screen,
            Does.Match(@"second number .* changes by \+1: (\d+) total lines in \1 snapshots\n.*\n@@.*\n- Total")
        );
        Assert.That(screen.Split('\n'), Has.Length.LessThan(120));
    }

    [Test]
    public void A_count_in_the_wrong_process_does_not_look_like_one_in_the_right_process()
    {
        CopyAllFixtures();
        string right = ScreenForOneMoreReferenceIn(run => run.Accesses[^1].Pid);
        string wrong = ScreenForOneMoreReferenceIn(run => run.Result.Processes[0].Pid);

        Assert.That(right, Does.Contain("All are in the process that found no frame").And.Not.Contain("first process"));
        Assert.That(
            wrong,
            Does.Match("All are (in process 0, )?in the first process").And.Not.Contain("found no frame")
        );
        Assert.That(
            Regex.Matches(right, @"\n\+ \D+(\d+):").DistinctBy(match => match.Value).Count(),
            Is.GreaterThan(1)
        );
        Assert.That(right, Does.Contain("\n@@ 3-1/").And.Contain("\n@@ 3-2/"));
        Assert.That(new[] { right, wrong }.Select(screen => screen.Split('\n').Length), Is.All.LessThan(60));
    }

    [Test]
    public void With_one_frame_fewer_the_changed_endings_come_first_and_all_fits_on_a_screen()
    {
        CopyAllFixtures();
        var cases = Folder.Cases.ToList();
        cases.ForEach(item => Approve(item.Name, WithFrames(item, item.Fixture.Workload.Geometry.Frames + 1)));
        int finished = cases.Count(item => Trace(item).Contains(Full) && !Approved(item.Name).Contains(Full));

        string[] screen = Review().Output.Split('\n');

        Assert.That(screen[0], Does.Match($"^Change 1 of .: changed runs in .*, {finished} with another outcome$"));
        Assert.That(screen[1], Does.StartWith($"{finished} runs that finished now run out of memory: 3-"));
        Assert.That(screen, Has.Some.EndWith("the first access that differs").And.Some.Contain("are not listed"));
        Assert.That(screen, Has.Length.AtMost(40));
    }

    [Test]
    public void Another_order_of_turns_fits_on_a_screen_and_its_command_shows_a_whole_diff()
    {
        CopyAllFixtures();
        ApproveAll(WithTheFirstTurnsSwapped);

        string[] screen = Review().Output.Split('\n');

        Assert.That(screen, Has.Length.AtMost(40).And.Some.Match(@"^\d+ runs still finish: "));
        string name = screen.Single(line => line.Contains(" review --dir ")).Split(' ')[^1];
        Assert.That(Review(name).Output, Does.Contain($"The whole diff of {name} "));
    }

    [Test]
    public void A_rewording_that_only_changed_runs_have_is_shown()
    {
        ApproveAll(trace => trace.Contains(Full) ? WithTheFirstTurnsSwapped(trace).Replace(Full, "No room") : trace);

        Assert.That(
            Review().Output,
            Does.Contain(" still run out of memory: ").And.Contain($"these words:\n- No room\n+ {Full}\n")
        );
    }

    [Test]
    public void Lines_that_a_report_loses_do_not_hide_behind_a_changed_run()
    {
        Fail("3-1/test3", trace =>
            Regex.Replace(WithTheFirstTurnsSwapped(trace), PageLine, "$0$0", RegexOptions.Multiline)
        );

        Assert.That(Review().Output, Does.Contain("had 23 lines with numbers, and now have 13."));
    }

    [Test]
    public void Pages_in_another_order_are_not_called_other_numbers()
    {
        ApproveAll(trace =>
            Regex.Replace(
                trace,
                $"({PageLine})+",
                pages => string.Concat(pages.Groups[1].Captures.OrderBy(page => page.Value[7..])),
                RegexOptions.Multiline
            )
        );

        Assert.That(Review().Output, Does.Contain("A line is removed").And.Not.Contain(" changes by "));
    }

    [Test]
    public void A_diff_that_is_shorter_than_its_summary_is_shown_in_its_place()
    {
        Fail("3-1/test3", trace => Regex.Replace(trace, @"\d+/\d+\n\z", "900/900\n"));

        Assert.That(
            Review().Output,
            Does.Match(
                @"\AChange 1 of 1: 2 kinds of edit in 3-1/test3\n@@ 3-1/test3, line \d+\n  .*\n- .*900\n\+ .*\n\n"
            )
        );
    }

    [Test]
    public void The_table_takes_its_old_figures_from_the_approved_snapshot()
    {
        ApproveAll(trace => Regex.Replace(trace, @"\d+(?=/\d+\n\z)", "987"));
        Reseed();

        Assert.That(Review().Output, Does.Match(@"\n  test3-5 .* 987 -> \d+ .* 987 -> \d+\n"));
    }

    [Test]
    public void Edits_that_are_in_the_same_lines_share_their_examples()
    {
        ApproveAll(trace =>
            Regex.Replace(trace, @"\d+/\d+(?=\n\z)", counts =>
                string.Join('/', Regex.Matches(counts.Value, @"\d+").Select(count => Number(count) + 1000))
            )
        );

        string screen = Review().Output;

        Assert.That(
            screen,
            Does.Match(@"changes by -1000: 12 total lines in 12 snapshots\n.* changes by -1000: in the same lines\n")
        );
        Assert.That(Regex.Count(screen, "\n@@ "), Is.EqualTo(3));
    }

    [Test]
    public void Line_ends_are_one_kind_of_edit()
    {
        Fail("3-2/test3", trace => trace.ReplaceLineEndings("\r\n"));

        Assert.That(Review().Output, Does.Contain(": 1 kind of edit in 3-2/test3\nThe line end CRLF becomes LF: "));
    }

    [Test]
    public void What_lines_share_is_true_of_the_same_edit_in_other_changes_too()
    {
        ApproveAll(trace => Reworded(WithOneReferenceFewerAfterAStop(trace)));

        Assert.That(Review().Output, Does.Contain("Change 2 of 2").And.Not.Contain("in runs that finish"));
    }

    [Test]
    public void Nothing_is_said_of_an_edits_reach_while_changed_runs_may_have_it_too()
    {
        ApproveAll(trace => Reworded(trace.Contains(Full) ? WithTheFirstTurnsSwapped(trace) : trace));

        Assert.That(Review().Output, Does.Contain("Change 2 of 2").And.Not.Contain("All are"));
    }

    [Test]
    public void The_end_of_a_test_run_has_the_reviews_screen_and_the_next_command()
    {
        Assert.That(ChangeSummary.Of(Folder), Is.Null);
        ApproveAll(Reworded);
        string screen = Review().Output.Split("\n\n")[0];

        Assert.That(
            ChangeSummary.Of(Folder),
            Is.EqualTo($"{screen}\n\n{screen.Split('\n')[0]}.\nNext: dotnet run --project generator -- review")
        );
    }

    [Test]
    public void A_narrow_terminal_gets_no_line_that_it_would_have_to_break()
    {
        ApproveAll(WithOneReferenceFewerAfterAStop);
        Reseed();
        var terminal = new MemoryTerminal { Columns = 80 };

        Assert.That(Review(terminal).Output.Split('\n').Where(line => line.Length > 80), Is.Empty);
    }

    [Test]
    [Sample(4)]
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
    [Sample]
    public void A_new_label_is_one_change_in_all_our_snapshots(string label, string replacement)
    {
        CopyAllFixtures();
        ApproveAll(trace => trace.Replace(label, replacement));

        Assert.That(Review().Output, Does.StartWith("Change 1 of 1: 1 kind of edit in "));
    }

    [Test]
    public void Numbers_that_change_by_many_amounts_are_one_question_that_shows_the_extremes()
    {
        CopyAllFixtures();
        ApproveAll(trace =>
            Regex.Replace(trace, $@"(?<={ReportLabels.Arrow} )\d+(?= )", frame => $"{2 * Number(frame):D3}")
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
    public void A_new_fixture_is_a_row_of_the_table_and_the_ends_of_its_reports()
    {
        RemoveSnapshot("3-1/test3-5");
        RemoveSnapshot("3-2/test3-5");
        string[] report = Repository.ApprovedReport("test3-5", Part.TwoLevel).TrimEnd().Split('\n');

        string screen = Review().Output;

        Assert.That(
            screen,
            Does.StartWith("Change 1 of 1: 2 new snapshots of test3-5\n  Fixture ").And.Match(@"\n  test3-5 +5 ")
        );
        Assert.That(
            screen,
            Does.Contain(
                $"\n+ {report[0]}\n+ {report[1]}\n  ... {report.Length - 4} lines\n+ {report[^2]}\n+ {report[^1]}\n"
            )
        );
        Assert.That(screen.Split('\n'), Has.Length.LessThan(24));
    }

    [Test]
    public void New_seeds_are_one_table_and_one_question()
    {
        CopyAllFixtures();
        var before = Folder.Named("test3-5").Workload;
        Reseed();
        var after = Folder.Named("test3-5").Workload;
        var flat = (Simulation.Run(before, Part.Flat), Simulation.Run(after, Part.Flat));
        int References(Workload input) => input.Processes.Sum(process => process.Pages.Length);
        string Cell(int old, int now) => old == now ? $"{now}" : $"{old} -> {now}";

        string screen = Review().Output;

        Assert.That(screen, Does.StartWith("Change 1 of 1: new inputs in ").And.Contain("Only the inputs changed"));
        Assert.That(
            Regex.Replace(screen, " +", " "),
            Does.Contain(
                $"\n test3-5 5 {Cell(References(before), References(after))} no frame {Cell(flat.Item1.Faults, flat.Item2.Faults)} no frame "
            )
        );
        Assert.That(screen.Split('\n'), Has.Length.AtMost(40));

        Review(Answering("a\n")).AssertExit(0);
        Assert.That(Review().Output, Does.StartWith("Nothing to review"));
    }

    [Test]
    public void A_change_to_the_simulator_beside_new_seeds_still_gets_its_diffs()
    {
        ApproveAll(WithOneReferenceFewerAfterAStop);
        Reseed();

        string[] changes = Review().Output.Split("\n\nChange ");

        Assert.That(changes, Has.Length.EqualTo(2));
        Assert.That(changes[0], Does.Contain("Only the inputs changed").And.Not.Contain("test3-5"));
        Assert.That(
            changes[1],
            Does.Contain("\n  test3-5 ").And.Contain("More than the inputs changed").And.Contain(" changes by +1")
        );
    }

    // These two do not spell the trace's words, so that the staff can reword it.
    private static string Reworded(string trace) => Regex.Replace(trace, @"^\[.*\] ", "$0~", RegexOptions.Multiline);

    private static string WithOneReferenceFewerAfterAStop(string trace) =>
        trace.Contains(ReportLabels.OutOfMemory)
            ? Regex.Replace(trace, @"(?<=/)(?!000)\d+(?=\n\z)", total => $"{Number(total) - 1:D3}")
            : trace;

    private static string WithTheFirstTurnsSwapped(string trace) =>
        new Regex(@"^(\[\D*(\d+).*\n)(\[\D*(?!\2)\d.*\n)", RegexOptions.Multiline).Replace(trace, "$3$1", count: 1);

    /// <summary>What a simulator with other frames would have written for the same input.</summary>
    private static string WithFrames(GoldenCase item, int frames)
    {
        var (input, geometry) = (item.Fixture.Workload, item.Fixture.Workload.Geometry);
        var other = new Workload(
            input.Processes,
            new Geometry(geometry.PageSize, Math.Min(frames, 65536), geometry.Pages)
        );
        return TraceWriter.Write(Simulation.Trace(other, item.Part)).Replace(other.ToListing(), input.ToListing());
    }

    private static int Number(Match match) => int.Parse(match.Value, CultureInfo.InvariantCulture);

    private string ScreenForOneMoreReferenceIn(Func<TracedRun, int> choosePid)
    {
        foreach (var item in Folder.Cases)
        {
            var run = Simulation.Trace(item.Fixture.Workload, item.Part);
            string trace = Trace(item);
            if (run is { Result.IsOutOfMemory: true, Accesses.IsEmpty: false })
            {
                string lines = $"({Regex.Escape(ReportLabels.Process)} {choosePid(run):D3}|{ReportLabels.Total})";
                trace = Regex.Replace(trace, $@"(?<={lines}.*/)(?!000)\d+", count => $"{Number(count) - 1:D3}");
            }

            Approve(item.Name, trace);
        }

        return Review().Output;
    }
}
