using PagingSim.Generator.Review;
using PagingSim.Tests.Support;

namespace PagingSim.Tests.Generator;

public class ReviewTests : ScratchTest
{
    [SetUp]
    public void WriteSnapshots()
    {
        Scratch.Write("fixtures/manifest.json", File.ReadAllBytes(Repository.FixtureFolder.ManifestPath));
        Receive("3-1/test3-1", "1 old 2\n", "1 new 2\n");
        Receive("3-2/test3-1", "x\n3 old 4\n5 old 6\n", "x\n3 new 4\n5 new 6\n");
        Receive("3-1/test3-10", "1 old 2\n", "1 new 3\n");
        Scratch.Write("snapshots/3-2/gone.received.txt", "x");
    }

    [Test]
    public void Without_a_terminal_it_prints_each_change_once_and_changes_nothing()
    {
        var before = Scratch.Contents();

        string output = Review(new MemoryTerminal()).AssertExit(0).Output;

        Assert.That(
            output,
            Does.Contain("Change 1 of 2, the same in 2 snapshots: 3-1/test3-1, 3-2/test3-1\n")
                .And.Contain("- 1 old 2\n+ 1 new 3\n")
        );
        Assert.That(Scratch.Contents(), Is.EqualTo(before));
    }

    [Test]
    public void Accepting_a_name_takes_that_fixture_alone_and_clears_orphans()
    {
        Review(new MemoryTerminal(), "test3-1", "--accept").AssertExit(0);

        Assert.That(Approved("3-1/test3-1") + Approved("3-1/test3-10"), Is.EqualTo("1 new 2\n1 old 2\n"));
        Assert.That(Waiting(), Is.EqualTo(["test3-10.received.txt"]));
    }

    [TestCase("a\nr\n", "1 new 2\n1 old 2\n", 0)]
    [TestCase("what\nw\nS\naccept\n", "1 old 2\n1 new 3\n", 2)]
    [TestCase("", "1 old 2\n1 old 2\n", 3)]
    public void A_terminal_is_asked_once_for_each_change(string answers, string approved, int left)
    {
        Review(new MemoryTerminal { IsInteractive = true, Input = new MemoryStream(Encoding.UTF8.GetBytes(answers)) })
            .AssertExit(0);

        Assert.That(Approved("3-1/test3-1") + Approved("3-1/test3-10"), Is.EqualTo(approved));
        Assert.That(Waiting(), Has.Length.EqualTo(left));
    }

    [Test]
    public void It_accepts_the_bytes_that_it_showed_also_when_a_test_run_has_replaced_them()
    {
        var answers = new LateAnswer(() => Scratch.Write("snapshots/3-1/test3-10.received.txt", "unseen\n"));

        Review(new MemoryTerminal { IsInteractive = true, Input = answers }, "test3-10").AssertExit(0);

        Assert.That(Approved("3-1/test3-10"), Is.EqualTo("1 new 3\n"));
        Assert.That(Waiting(), Has.Member("test3-10.received.txt"));
    }

    [Test]
    public void Accepting_is_refused_in_CI([Values] bool isAsked)
    {
        var terminal = new MemoryTerminal
        {
            IsInteractive = true,
            Input = new MemoryStream([.. "a\n"u8]),
            Variables = { ["CI"] = "true" },
        };

        Assert.That(
            Review(terminal, isAsked ? [] : ["--accept"]).AssertExit(2).Error,
            Does.Contain("because CI is set")
        );
        Assert.That(Approved("3-1/test3-1"), Is.EqualTo("1 old 2\n"));
    }

    [TestCase("test3-", "\"test3-\" is no fixture")]
    [TestCase("--accept --reject", "give one of them")]
    public void Bad_usage_is_refused(string args, string message) =>
        Review(new MemoryTerminal(), args.Split(' ')).AssertRefused(message);

    [TestCase(ReportLabels.Frames, "Frames in use: ")]
    [TestCase(ReportLabels.References, "count=")]
    [TestCase(ReportLabels.RootEntry, "(root)")]
    public void A_new_label_is_one_change_in_all_our_snapshots(string label, string replacement)
    {
        var traces = Repository
            .Cases.Select(pair => TraceWriter.Write(Simulation.Trace(pair.Fixture.Workload, pair.Part)))
            .Where(trace => trace.Contains(label));

        Assert.That(
            traces.Select(trace => new SnapshotDiff(trace, trace.Replace(label, replacement)).Signature).Distinct(),
            Has.Exactly(1).Items
        );
    }

    private void Receive(string name, string approved, string received)
    {
        Scratch.Write($"snapshots/{name}.verified.txt", approved);
        Scratch.Write($"snapshots/{name}.received.txt", received);
    }

    private string Approved(string name) => File.ReadAllText(Scratch[$"snapshots/{name}.verified.txt"]);

    private string[] Waiting() => [.. Scratch.FileNames.Where(name => name.Contains(".received."))];

    private Outcome Review(MemoryTerminal terminal, params string[] args) =>
        terminal.Generator(["review", "--dir", Scratch["fixtures"], .. args]);

    private sealed class LateAnswer(Action meanwhile) : MemoryStream([.. "a\n"u8])
    {
        public override int Read(byte[] buffer, int offset, int count)
        {
            meanwhile();
            return base.Read(buffer, offset, count);
        }
    }
}
