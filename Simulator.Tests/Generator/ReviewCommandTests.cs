using PagingSim.Tests.Support;

namespace PagingSim.Tests.Generator;

/// <summary>What a review asks, and what it writes.</summary>
public class ReviewCommandTests : ReviewTest
{
    [SetUp]
    public void WriteTwoChanges()
    {
        Fail("3-1/test3", trace => $"one\n{trace}");
        Fail("3-2/test3", trace => $"one\n{trace}");
        Fail("3-1/test3-1", trace => $"two\n{trace}");
        Scratch.Write("snapshots/3-2/gone.received.txt", "x");
    }

    [Test]
    public void Without_a_terminal_it_prints_each_change_once_and_changes_nothing()
    {
        var before = Scratch.Contents();

        string output = Review().AssertExit(0).Output;

        Assert.That(
            output,
            Does.Contain("Change 1 of 2: 1 kind of edit in 2 snapshots\n3-1/test3, 3-2/test3\n")
                .And.Contain("A line is removed: 1 line in 1 snapshot\n@@ 3-1/test3-1, line 1\n- two\n")
        );
        Assert.That(Scratch.Contents(), Is.EqualTo(before));
    }

    [TestCase("test3", "3-1/test3-1")]
    [TestCase("3-1/test3", "3-1/test3-1 3-2/test3")]
    [TestCase("3-2/test3 test3-1 3-1/test3-1", "3-1/test3")]
    public void Accepting_names_takes_those_alone_and_clears_orphans(string names, string left)
    {
        Review([.. names.Split(' '), "--accept"]).AssertExit(0);

        Assert.That(Waiting(), Is.EqualTo(left.Split(' ')));
        Assert.That(StillAsTheyWere(), Is.EqualTo(left));
    }

    [Test]
    public void A_name_shows_the_whole_diff_of_every_snapshot() =>
        Assert.That(
            Review("test3").Output,
            Does.Contain("whole diff of 3-1/test3").And.Contain("whole diff of 3-2/test3")
        );

    [TestCase("a\nr\n", "3-1/test3-1", 0)]
    [TestCase("what\nw\nS\naccept\n", "3-1/test3 3-2/test3", 2)]
    [TestCase("a\nq\n", "3-1/test3-1", 1)]
    [TestCase("q\na\n", "3-1/test3 3-1/test3-1 3-2/test3", 3)]
    [TestCase("", "3-1/test3 3-1/test3-1 3-2/test3", 3)]
    public void A_terminal_is_asked_once_for_each_change(string answers, string notAccepted, int left)
    {
        string output = Review(Answering(answers)).AssertExit(0).Output;

        Assert.That(StillAsTheyWere(), Is.EqualTo(notAccepted));
        Assert.That(Waiting(), Has.Length.EqualTo(left));
        Assert.That(output, Does.EndWith($" {left} left.\n"));
    }

    [Test]
    public void The_prompt_names_the_change_and_shows_the_next_whole_diff_each_time() =>
        Assert.That(
            Review(Answering("w\nw\ns\ns\n")).Output,
            Does.Contain(
                    "Change 2 of 2: 1 kind of edit in 3-1/test3-1. [a]ccept, [r]eject, [s]kip, [w]hole diff, [q]uit? "
                )
                .And.Contain("whole diff of 3-1/test3 ")
                .And.Contain("whole diff of 3-2/test3 ")
        );

    [Test]
    public void It_accepts_the_bytes_that_it_showed_also_when_a_test_run_has_replaced_them()
    {
        string shown = File.ReadAllText(Scratch["snapshots/3-1/test3-1.received.txt"]);
        var answers = new LateAnswer(() => Receive("3-1/test3-1", "unseen\n"));

        Review(new MemoryTerminal { IsInteractive = true, Input = answers }, "test3-1").AssertExit(0);

        Assert.That(Approved("3-1/test3-1"), Is.EqualTo(shown));
        Assert.That(Waiting(), Has.Member("3-1/test3-1"));
    }

    [Test]
    public void A_file_left_by_code_that_was_reverted_is_refused()
    {
        Fail("3-2/test3-2", trace => trace);
        string approved = Approved("3-2/test3-2");
        Receive("3-2/test3-2", "from a simulator with a bug\n");

        AssertRefusedAsStale("3-2/test3-2", "the simulator now gives the approved snapshot", approved);
    }

    [Test]
    public void A_file_left_before_a_further_edit_is_refused()
    {
        Approve("3-2/test3-2", "first\n");
        Receive("3-2/test3-2", "second\n");

        AssertRefusedAsStale("3-2/test3-2", "the simulator or the fixture has changed since the test run", "first\n");
    }

    [Test]
    public void A_file_whose_fixture_differs_from_the_manifest_is_refused()
    {
        Fail("3-2/test3-2", _ => "first\n");
        Scratch.Write("fixtures/test3-2.bin", "");

        AssertRefusedAsStale("3-2/test3-2", "the fixture's .bin file is not what the manifest says", "first\n");
    }

    [Test]
    public void Rejecting_removes_stale_files_too()
    {
        Receive("3-2/test3-2", "stale\n");

        Assert.That(Review("--reject").AssertExit(0).Output, Does.Contain("Removed 1 stale received file"));
        Assert.That(Waiting(), Is.Empty);
    }

    [Test]
    public void Accepting_is_refused_in_CI([Values] bool isAsked, [Values("true", "1", "woodpecker")] string value)
    {
        var terminal = Answering("a\n");
        terminal.Variables["CI"] = value;

        Assert.That(
            Review(terminal, isAsked ? [] : ["--accept"]).AssertExit(2).Error,
            Does.Contain("because CI is set")
        );
        Assert.That(Approved("3-1/test3"), Does.StartWith("one\n"));
    }

    [Test]
    public void A_variable_that_says_no_is_not_CI([Values("false", "False", "0", "")] string value)
    {
        Review(new MemoryTerminal { Variables = { ["CI"] = value } }, "--accept").AssertExit(0);

        Assert.That(Waiting(), Is.Empty);
    }

    [TestCase("test3-", "\"test3-\" is not a fixture")]
    [TestCase("3-3/test3", "\"3-3/test3\" is not a fixture")]
    [TestCase("--accept --reject", "give one of them")]
    public void Bad_usage_is_refused(string args, string message) => Review(args.Split(' ')).AssertRefused(message);

    private void AssertRefusedAsStale(string name, string reason, string approved)
    {
        Assert.That(
            Review("--accept").AssertExit(1).Output,
            Does.Contain($"Refused 1 stale received file, because {reason}:\n  {name}\n")
        );
        Assert.That(Approved(name), Is.EqualTo(approved));
        Assert.That(Waiting(), Is.EqualTo([name]));
    }

    private string StillAsTheyWere()
    {
        string[] names = ["3-1/test3", "3-1/test3-1", "3-2/test3"];
        return string.Join(' ', names.Where(name => Approved(name) != Trace(Folder.CasesNamed(name).Single())));
    }

    private sealed class LateAnswer(Action meanwhile) : MemoryStream([.. "a\n"u8])
    {
        public override int Read(byte[] buffer, int offset, int count)
        {
            meanwhile();
            return base.Read(buffer, offset, count);
        }
    }
}
