using System.Text.RegularExpressions;
using PagingSim.Tests.Golden;
using PagingSim.Tests.Support;
using static PagingSim.Tests.Generator.MadeUpEdits;

namespace PagingSim.Tests.Generator;

/// <summary>A review shows every kind of line that it would approve, and little else.</summary>
[Parallelizable(ParallelScope.Children)]
public class ReviewScreenTests : ReviewTest
{
    private const string Full = ReportLabels.OutOfMemory;

    [Test]
    public void A_second_edit_does_not_hide_behind_a_changed_run()
    {
        CopyAllFixtures();
        ApproveAll(FramesFromOne);
        string one = Review().Output;
        ApproveAll(trace => CountsOfZero(FramesFromOne(trace)));
        string both = Review().Output;

        const string ZeroCount = $"\n- .*{ReportLabels.References}000\n";
        Assert.That(one, Does.Not.Match(ZeroCount));
        Assert.That(both, Does.Match(ZeroCount));
        Assert.That(both.TrimEnd().Split('\n'), Has.Length.AtMost(60));
    }

    [Test]
    public void An_edit_where_the_run_stays_the_same_is_shown_beside_changed_runs()
    {
        ApproveAll(trace => CountsOfZero(FramesFromOne(trace)));
        Fail("3-1/test3-5", trace => Regex.Replace(trace, $@"(?<={ReportLabels.References})001", "127"));

        Assert.That(Review().Output, Does.Contain($"{ReportLabels.References}127\n"));
    }

    [Test]
    public void Carets_mark_the_numbers_that_differ_and_no_others()
    {
        ApproveAll(PageAndFrameSwapped);

        Assert.That(Review().Output, Does.Match($@"\n\+ \d{{3}} {ReportLabels.Arrow} .*\n  \^{{3}} +\^{{3}}\n"));
    }

    [Test]
    public void Pages_in_another_order_are_said_to_have_only_moved()
    {
        ApproveAll(PagesReversed);

        Assert.That(Review().Output, Does.Match(@", only moved\n- (.*)\n\+ \1\n").And.Not.Contain("^"));
    }

    [Test]
    public void A_count_in_the_wrong_process_does_not_look_like_one_in_the_right_process()
    {
        CopyAllFixtures();

        string right = ScreenForOneMoreReferenceIn(run => run.Accesses[^1].Pid);
        string wrong = ScreenForOneMoreReferenceIn(run => run.Result.Processes[0].Pid);

        Assert.That(right, Is.Not.EqualTo(wrong));
        Assert.That(Regex.Matches(right, @"\n\+ \D+(\d+):").Select(line => line.Value), Is.Unique.And.Exactly(2).Items);
    }

    [Test]
    public void With_one_frame_fewer_the_runs_that_run_out_come_first_and_then_the_first_differing_access()
    {
        CopyAllFixtures();
        var cases = Folder.Cases.ToList();
        cases.ForEach(item => Approve(item.Name, Reworded(WithMoreFrames(item, 1))));
        Assert.That(Review().Output.TrimEnd().Split('\n'), Has.Length.AtMost(60), "With a rewording too");
        cases.ForEach(item => Approve(item.Name, WithMoreFrames(item, 1)));
        int finished = cases.Count(item => Trace(item).Contains(Full) && !Approved(item.Name).Contains(Full));

        string[] screen = Review().Output.TrimEnd().Split('\n');

        Assert.That(screen[1], Does.StartWith($"\"{Full}\" is added to {finished} runs: 3-"));
        string name = screen[2][3..screen[2].IndexOf(',')];
        var first = Approved(name).Split('\n').Zip(Trace(name).Split('\n')).First(pair => pair.First != pair.Second);
        Assert.That(screen[3], Is.EqualTo($"- {first.First}").And.StartWith("- ["));
        Assert.That(screen, Has.Length.AtMost(60));
    }

    [Test]
    public void The_table_takes_its_old_figures_from_the_approved_snapshot()
    {
        ApproveAll(trace => Regex.Replace(trace, @"\d+(?=/\d+\n\z)", "987"));
        Reseed();

        Assert.That(Review().Output, Does.Match(@"\n  test3-5 .* 987 -> \d+ .* 987 -> \d+\n"));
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
    public void A_narrow_terminal_gets_no_sentence_that_it_would_have_to_break()
    {
        ApproveAll(OneMoreReferenceAfterAStop);
        Reseed();
        var terminal = new MemoryTerminal { Columns = 80 };

        Assert.That(
            Review(terminal).Output.Split('\n').Where(line => line.Length > 80 && line[0] is not ('-' or '+' or '@')),
            Is.Empty
        );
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

    [Test]
    public void A_space_or_a_CR_at_the_end_of_a_line_is_visible([Values(' ', '\r')] char end)
    {
        Fail("3-1/test3", trace => $"{trace[..^1]}{end}\n");

        Assert.That(Review().Output, Does.Match($@"\n- Total.*\d\\x{(int)end:X2}\n\+ Total.*\d\n"));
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
        ApproveAll(OneMoreReferenceAfterAStop);
        Reseed();

        string[] changes = Review().Output.Split("\n\nChange ");

        Assert.That(changes, Has.Length.EqualTo(2));
        Assert.That(changes[1], Does.Contain("Only the inputs changed").And.Not.Contain("test3-5"));
        Assert.That(
            changes[0],
            Does.Contain("\n  test3-5 ")
                .And.Contain("More than the inputs changed")
                .And.Contain($"\n+ {ReportLabels.Total}")
        );
    }

    private string ScreenForOneMoreReferenceIn(Func<TracedRun, int> choosePid)
    {
        foreach (var item in Folder.Cases)
        {
            var run = Simulation.Trace(item.Fixture.Workload, item.Part);
            string trace = Trace(item);
            if (run is { Result.IsOutOfMemory: true, Accesses.IsEmpty: false })
            {
                trace = OneMoreIn(trace, $"{ReportLabels.Process} {choosePid(run):D3}");
            }

            Approve(item.Name, trace);
        }

        return Review().Output;
    }
}
