using PagingSim.Generator.Fixtures;
using PagingSim.Generator.Review;
using PagingSim.Shell.Errors;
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
    }

    [Test]
    public void Without_a_terminal_it_prints_each_change_once_and_changes_nothing()
    {
        var before = Scratch.Contents();

        string output = Review().AssertExit(0).Output;

        Assert.That(
            output,
            Does.StartWith(
                    "Change 1 of 2: 1 kind of line in 2 snapshots\n@@ 3-1/test3, old line 1. This kind: 2 removed in 2 snapshots\n- one\n\n"
                )
                .And.Contain("Change 2 of 2: 1 kind of line in 3-1/test3-1\n@@ 3-1/test3-1, ")
        );
        Assert.That(Scratch.Contents(), Is.EqualTo(before));
    }

    [TestCase("test3", "3-1/test3-1")]
    [TestCase("3-1/test3", "3-1/test3-1 3-2/test3")]
    [TestCase("3-2/test3 test3-1 3-1/test3-1", "3-1/test3")]
    public void Accepting_names_takes_those_alone(string names, string left)
    {
        Review([.. names.Split(' '), "--accept"]).AssertExit(0);

        Assert.That(Received(), Is.EqualTo(left.Split(' ')));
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
        Assert.That(Received(), Has.Length.EqualTo(left));
        Assert.That(output, Does.EndWith($" {left} left.\n"));
    }

    [Test]
    public void The_prompt_names_the_change_and_shows_the_next_whole_diff_each_time() =>
        Assert.That(
            Review(Answering("w\nw\ns\ns\n")).Output,
            Does.Contain(
                    "Change 2 of 2: 1 kind of line in 3-1/test3-1. [a]ccept, [r]eject, [s]kip, [w]hole diff, [q]uit? "
                )
                .And.Contain("whole diff of 3-1/test3 ")
                .And.Contain("whole diff of 3-2/test3 ")
        );

    [Test]
    public void It_needs_no_test_run_and_takes_no_received_file_on_trust()
    {
        Approve("3-2/test3-2", "no test has run\n");
        Receive("3-1/test3-1", "from a simulator with a bug\n");

        Assert.That(Review("--accept").AssertExit(0).Output, Does.EndWith("4 accepted, 0 rejected, 0 left.\n"));

        Assert.That(Folder.Cases.Where(item => Approved(item.Name) != Trace(item)), Is.Empty);
        Assert.That(Received(), Is.Empty);
        Assert.That(Review().AssertExit(0).Output, Does.StartWith("Nothing to review."));
    }

    [Test]
    public void Received_files_that_no_longer_apply_are_removed()
    {
        Receive("3-2/gone", "its fixture was removed\n");
        Receive("3-2/test3-2", "its edit was undone\n");
        Receive("3-1/test3-1", "another edit followed\n");

        Assert.That(Review().AssertExit(0).Output, Does.StartWith("Removed 3 outdated received files.\n"));
        Assert.That(Received(), Is.EqualTo(["3-1/test3", "3-2/test3"]));
    }

    [Test]
    public void Rejecting_removes_the_received_files_and_says_that_the_change_stays()
    {
        Assert.That(Review("--reject").AssertExit(0).Output, Does.Contain("until you undo the edit"));

        Assert.That(Received(), Is.Empty);
        Assert.That(StillAsTheyWere(), Is.EqualTo("3-1/test3 3-1/test3-1 3-2/test3"));
    }

    [Test]
    public void Snapshots_are_written_where_there_is_no_folder_for_them_yet()
    {
        Directory.Delete(Scratch["snapshots"], recursive: true);

        Review("test3", "--accept").AssertExit(0);

        Assert.That(Approved("3-2/test3"), Is.EqualTo(Trace("3-2/test3")));
    }

    [Test]
    public void A_fixture_whose_file_differs_from_the_manifest_is_named_and_not_accepted()
    {
        Scratch.Write("fixtures/test3-1.bin", "");

        Assert.That(
            Review("--accept").AssertExit(1).Output,
            Does.Contain("test3-1.bin differs from its manifest entry")
        );
        Assert.That(StillAsTheyWere(), Is.EqualTo("3-1/test3-1"));
    }

    [TestCase("x", 5 << 20)]
    [TestCase("\n", 20_001)]
    public void A_huge_snapshot_is_refused_and_a_huge_received_file_is_only_outdated(string piece, int count)
    {
        string huge = string.Concat(Enumerable.Repeat(piece, count));
        Receive("3-1/test3", huge);
        Assert.That(Review().AssertExit(0).Output, Does.StartWith("Removed 1 outdated"));

        Approve("3-1/test3", huge);
        Review()
            .AssertRefused("test3.verified.txt is too large for a snapshot; allowed: at most 4 MiB and 20000 lines");
    }

    [Test]
    public void A_huge_fixture_file_differs_without_being_read()
    {
        // It is sparse, and no array could hold it.
        using (var file = File.OpenWrite(Scratch["fixtures/test3.bin"]))
        {
            file.SetLength(OperatingSystem.IsWindows() ? 2 << 20 : 3L << 30);
        }

        Assert.That(Review().AssertExit(0).Output, Does.Contain("test3.bin differs from its manifest entry"));
    }

    [Test]
    public void What_still_fails_the_tests_after_accepting_is_said()
    {
        Approve("3-1/gone", "x\n");
        string manifest = File.ReadAllText(Folder.ManifestPath);
        Scratch.Write("fixtures/manifest.json", manifest.Replace("\"3-1\":\"fits\"", "\"3-1\":\"exact\""));

        Assert.That(
            Review("--accept").AssertExit(0).Output,
            Does.Contain("not the manifest's: 3-1/test3 (fits, not exact).")
                .And.Match(@"no fixture: .*gone\.verified")
                .And.Contain("the simulator, it may be wrong")
        );
    }

    [TestCase("test3-2", "or find other seeds: dotnet run --project generator -- fixtures --reseed SEED test3-2")]
    [TestCase("test3-2 test3", "or change the listing there.")]
    public void New_seeds_are_advised_only_when_they_can_mend_every_missed_ending(string missing, string advice)
    {
        foreach (string name in missing.Split(' '))
        {
            EditManifest(fixtures =>
                fixtures.Single(entry => (string)entry["name"] == name)["endings"]["3-1"] = "exact"
            );
        }

        Fail("3-1/test3-2", trace => $"old\n{trace}");

        Assert.That(
            Review().Output.Split('\n').Where(line => line.Contains("may be wrong")),
            Is.Not.Empty.And.All.EndsWith(advice)
        );
    }

    [Test]
    public void A_missed_ending_and_a_merge_conflict_are_said_before_the_question()
    {
        Fail("3-1/test3", trace => $"<<<<<<< HEAD\n=======\n>>>>>>> other\n{trace}");
        Scratch.Write("fixtures/manifest.json", File.ReadAllText(Folder.ManifestPath).Replace("\"fits\"", "\"exact\""));

        Assert.That(
            Review(Answering("q\n")).Output.Split("[a]ccept")[0],
            Does.Contain("git left a merge conflict").And.Contain("3-1/test3 (fits, not exact)")
        );
    }

    [Test]
    public void Files_of_editors_and_merge_tools_are_not_snapshots()
    {
        string[] strays = ["test3.verified.txt.orig", ".#test3.verified.txt", "._a.received.txt", "a.received.txt~"];
        Array.ForEach(strays, name => Scratch.Write($"snapshots/3-1/{name}", "not ours"));

        Assert.That(Review("--accept").AssertExit(0).Output, Does.EndWith(" 0 left.\n"));
        Assert.That(Scratch.FileNames, Is.SupersetOf(strays));
    }

    [TestCase("snapshots/3-2/test3.verified.txt", "one", "another branch's", "test3.verified.txt")]
    [TestCase("fixtures/test3.bin", "4", "5", "the fixture test3")]
    [TestCase("fixtures/manifest.json", "\"purpose\":\"", "\"purpose\":\"Now ", "the fixture test3")]
    [TestCase("fixtures/manifest.json", "\"test3\"", "\"other\"", "the fixture test3")]
    public void Accepting_refuses_what_has_changed_since_it_was_shown(string file, string old, string now, string named)
    {
        SortedDictionary<string, string> atTheAnswer = null;
        void Meanwhile()
        {
            Scratch.Write(file, File.ReadAllText(Scratch[file]).Replace(old, now));
            atTheAnswer = Scratch.Contents();
        }

        var terminal = new MemoryTerminal
        {
            IsInteractive = true,
            Input = new SlowAnswer("a\n"u8.ToArray(), Meanwhile),
        };

        Assert.That(Review(terminal).AssertExit(2).Error, Does.Contain("was not accepted").And.Contain($"{named};"));
        Assert.That(Scratch.Contents(), Is.EqualTo(atTheAnswer));
    }

    [Test]
    public void A_simulator_that_hangs_or_throws_is_reported_with_its_input()
    {
        var release = new TaskCompletionSource();
        var watchdog = new Watchdog(TimeSpan.FromSeconds(0.1), MostBytes: long.MaxValue);

        Assert.That(
            () => SimulatedRun.Guard("test3 in part 3-1", watchdog, () => release.Task.Wait(TimeSpan.FromMinutes(1))),
            Throws.TypeOf<UserError>().With.Message.StartsWith("the simulator does not end on test3 in part 3-1: ")
        );
        release.SetResult();
        Assert.That(
            () => SimulatedRun.Guard<int>("test3", Watchdog.Standard, () => throw new FormatException("odd")),
            Throws.TypeOf<UserError>().With.Message.EqualTo("the simulator fails on test3: FormatException: odd")
        );
    }

    [TestCase("TF_BUILD", "True")]
    [TestCase("JENKINS_URL", "http://localhost/")]
    [TestCase("TEAMCITY_VERSION", "2026.1")]
    public void Accepting_is_refused_on_a_build_server_that_does_not_set_CI(string sign, string value)
    {
        Review(new MemoryTerminal { Variables = { [sign] = value } }, "--accept")
            .AssertRefused($"because {sign} is set");

        Review(new MemoryTerminal { Variables = { [sign] = value, ["CI"] = "false" } }, "--accept").AssertExit(0);
    }

    [TestCase("WSL_DISTRO_NAME", "Ubuntu")]
    [TestCase("DOTNET_RUNNING_IN_CONTAINER", "true")]
    public void WSL_and_a_container_are_not_build_servers(string variable, string value) =>
        Review(new MemoryTerminal { Variables = { [variable] = value } }, "--accept").AssertExit(0);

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

        Assert.That(Received(), Is.Empty);
    }

    [TestCase("test3-", "\"test3-\" is not a fixture")]
    [TestCase("3-3/test3", "\"3-3/test3\" is not a fixture")]
    [TestCase("--accept --reject", "give one of them")]
    [TestCase("--since HEAD --accept", "leave out --accept and --reject")]
    [TestCase("--since=--all", "allowed: a branch, a tag or a commit")]
    public void Bad_usage_is_refused(string args, string message) => Review(args.Split(' ')).AssertRefused(message);

    private string StillAsTheyWere()
    {
        string[] names = ["3-1/test3", "3-1/test3-1", "3-2/test3"];
        return string.Join(' ', names.Where(name => Approved(name) != Trace(name)));
    }

    private sealed class SlowAnswer(byte[] answer, Action meanwhile) : MemoryStream(answer)
    {
        public override int Read(byte[] buffer, int offset, int count)
        {
            meanwhile();
            return base.Read(buffer, offset, count);
        }
    }
}
