using PagingSim.Generator.Fixtures;
using PagingSim.Generator.Port;
using PagingSim.Tests.Support;

namespace PagingSim.Tests.Generator;

public class AddCommandTests : ScratchTest
{
    private const string Old = """
        {"name": "old", "purpose": "a ] b", "source": {"listing": []}, "endings": {"3-1": "fits", "3-2": "fits"}, "graded": true}
        """;

    [SetUp]
    public void WriteFiles()
    {
        Scratch.Write("manifest.json", $$"""{"version": 1, "fixtures": [{{Old}}]}""");
        Scratch.Write("input.txt", "# from a student\n0 2\n5 63\n3 0\n");
    }

    [Test]
    public void The_entry_goes_last_and_comments_and_layout_stay_in_UTF_8(
        [Values("utf-8", "utf-16")] string encoding,
        [Values("\n", "\r\n")] string newline
    )
    {
        byte[] Saved(string text) =>
            Encoding.GetEncoding(encoding).GetBytes("\uFEFF" + text.ReplaceLineEndings(newline));
        Scratch.Write(
            "manifest.json",
            Saved($"// 과제\n{{\n\t\"fixtures\": [\n\t\t{Old} // a, ]\n\t],\n\t\"version\": 1\n}}\n")
        );

        Add("new", "input.txt", "학생's \"input\"").AssertExit(0);

        string entry = """
            >>{
            >>>"name": "new",
            >>>"purpose": "학생's \"input\"",
            >>>"source": { "listing": ["0 2", "05 63", "3 0"] },
            >>>"endings": { "3-1": "fits", "3-2": "fits" },
            >>>"graded": true
            >>}
            """.Replace('>', '\t');
        Assert.That(
            File.ReadAllBytes(Scratch["manifest.json"]),
            Is.EqualTo(
                Encoding.UTF8.GetBytes(
                    $"// 과제\n{{\n\t\"fixtures\": [\n\t\t{Old}, // a, ]\n{entry}\n\t],\n\t\"version\": 1\n}}\n".ReplaceLineEndings(
                        newline
                    )
                )
            )
        );
    }

    [TestCase("")]
    [TestCase("// none yet\n")]
    [TestCase(Old + ",")]
    [TestCase(Old + " /* , */")]
    [TestCase(Old + " /* a */ , // b\n")]
    public void A_binary_workload_joins_any_list(string entries)
    {
        var workload = CourseGenerator.Generate(5, 1621864564);
        Scratch.Write("manifest.json", $$"""{"version": 1, "fixtures": [{{entries}}]}""");
        Scratch.Write("five", workload.ToBinary());

        Add("new", "five").AssertExit(0);

        var added = Manifest.Load(Scratch["manifest.json"]).Fixtures[^1];
        Assert.That((added.Name, added.FlatEnding, added.IsGraded), Is.EqualTo(("new", Ending.Page, true)));
        Assert.That(added.Workload.ToBinary(), Is.EqualTo(workload.ToBinary()));
        Assert.That(File.ReadAllBytes(Scratch["new.bin"]), Is.EqualTo(workload.ToBinary()));
    }

    [TestCase("16 2 4\n0 1\n3", "exact in part 3-1, and with mid-walk in part 3-2.\nIt is graded.", true)]
    [TestCase("5 1\n1\n0 1\n2", "It is not graded, because it has PIDs out of order.", false)]
    [TestCase("32 4 64\n0 1\n1", "It is not graded, because it has root tables that do not fit.", false)]
    public void It_works_out_the_endings_and_whether_it_is_graded(string listing, string said, bool isGraded)
    {
        Scratch.Write("input.txt", listing);

        Assert.That(Add("new", "input.txt").AssertExit(0).Output, Does.Contain(said));

        var added = Manifest.Load(Scratch["manifest.json"]).Fixtures[^1];
        Assert.That((added.FindMissedEnding(), added.IsGraded), Is.EqualTo(((string)null, isGraded)));
    }

    [Test]
    public void A_file_that_is_already_in_its_place_is_taken()
    {
        Scratch.Write("new.bin", Workload.ParseListing("0 1\n5").ToBinary());

        Assert.That(Add("new", "new.bin").AssertExit(0).Output, Does.StartWith("Added new"));
    }

    [Test]
    public void A_manifest_that_already_has_a_name_that_Windows_reserves_still_opens()
    {
        Scratch.Write("manifest.json", $$"""{"version": 1, "fixtures": [{{Old.Replace("old", "aux")}}]}""");

        Add("auxiliary", "input.txt").AssertExit(0);

        Assert.That(
            Manifest.Load(Scratch["manifest.json"]).Fixtures.Select(entry => entry.Name),
            Is.EqualTo(["aux", "auxiliary"])
        );
    }

    [Test]
    public void A_merge_conflict_in_the_manifest_is_named()
    {
        Scratch.Write("manifest.json", "{\n<<<<<<< HEAD\n=======\n>>>>>>> other\n}");

        Add("new", "input.txt").AssertRefused("line 2: git left a merge conflict here");
    }

    [TestCase("OLD", "input.txt", "a", "already has a fixture named old")]
    [TestCase("stray", "input.txt", "a", "stray.bin exists and has other contents")]
    [TestCase("../new", "input.txt", "a", "NAME: found \"../new\"; allowed: a plain file name")]
    [TestCase("aux", "input.txt", "a", "Windows reserves \"aux\"")]
    [TestCase("Com1", "input.txt", "a", "Windows reserves \"Com1\"")]
    [TestCase("new.bin", "input.txt", "a", "allowed: a plain file name")]
    [TestCase("new", "input.txt", " ", "--purpose: found \" \"; allowed: one line of text")]
    [TestCase("new", "input.txt", "a\nb", "allowed: one line of text")]
    [TestCase("new", "absent.txt", "a", "absent.txt: no such file")]
    [TestCase("new", "bad.txt", "a", "bad.txt: line 2: a page is 64")]
    [TestCase("new", "flat-only.txt", "a", "a fixture must run in both parts")]
    public void A_refusal_changes_nothing(string name, string file, string purpose, string message)
    {
        Scratch.Write("stray.bin", "someone's work");
        Scratch.Write("bad.txt", "0 1\n64\n");
        Scratch.Write("flat-only.txt", "16 64 64\n0 1\n5\n");
        var before = Scratch.Contents();

        Add(name, file, purpose).AssertRefused(message);

        Assert.That(Scratch.Contents(), Is.EqualTo(before));
    }

    [Test]
    public void A_seeded_fixture_has_the_generators_bytes_and_the_ending_that_was_asked_for()
    {
        string output = AddSeeded("new --processes 5 --seed 1 --ending mid-walk --part 3-2").AssertExit(0).Output;

        var added = Manifest.Load(Scratch["manifest.json"]).Fixtures[^1];
        Assert.That((added.Seed, added.TwoLevelEnding), Is.EqualTo((108, Ending.MidWalk)));
        Assert.That(added.FindMissedEnding(), Is.Null);
        Assert.That(File.ReadAllBytes(Scratch["new.bin"]), Is.EqualTo(CourseGenerator.Generate(5, 108).ToBinary()));
        Assert.That(output, Does.Contain("Its seed is 108, and fixtures --reseed renews it only by name"));
    }

    [Test]
    public void Commands_that_run_at_once_lose_no_entry()
    {
        AddSeeded("test3-1 --processes 5 --seed 1").AssertExit(0);
        Func<Outcome>[] commands =
        [
            () => AddSeeded("one --processes 5 --ending mid-walk --part 3-2"),
            () => AddSeeded("two --processes 5 --ending mid-walk --part 3-2"),
            () => AddSeeded("three --processes 5"),
            () => AddSeeded("four --processes 5"),
            () => new MemoryTerminal().Generator("fixtures", "--reseed", "7", "--dir", Scratch.Folder),
        ];

        var started = Array.ConvertAll(commands, command =>
            Task.Factory.StartNew(command, TaskCreationOptions.LongRunning)
        );

        Assert.That(started.Select(task => task.Result.Exit), Is.All.Zero);
        var folder = new FixtureFolder(Scratch.Folder);
        Assert.That(
            folder.Fixtures.Select(fixture => fixture.Seed),
            Is.Unique.And.Exactly(6).Items.And.None.EqualTo(1)
        );
        Assert.That(folder.FindDrift(), Is.Empty);
    }

    [Test]
    public void No_fixture_gets_a_twin()
    {
        AddSeeded("first --processes 5 --seed 108").AssertExit(0);

        AddSeeded("twin --processes 5 --seed 108").AssertRefused("the fixture first already has exactly this workload");
        Add("twin", "first.bin").AssertRefused("the fixture first already has exactly this workload");
        Assert.That(
            AddSeeded("next --processes 5 --seed 1 --ending mid-walk --part 3-2").AssertExit(0).Output,
            Does.Not.Contain("Its seed is 108,")
        );
    }

    [Test]
    public void The_manifest_cannot_grow_past_what_can_be_read()
    {
        Scratch.Write("manifest.json", $$"""{"version": 1, "fixtures": [{{Old}}]}""".PadRight(1 << 20));
        var before = Scratch.Contents();

        Add("new", "input.txt").AssertRefused("the manifest would grow past its limit of 1 MiB");

        Assert.That(Scratch.Contents(), Is.EqualTo(before));
    }

    [Test]
    public void New_seeds_renew_a_seeded_fixture_and_keep_its_geometry()
    {
        AddSeeded("test3-11 --processes 4 --seed 1 --geometry 32,128,64 --ending page").AssertExit(0);
        byte[] before = File.ReadAllBytes(Scratch["test3-11.bin"]);

        new MemoryTerminal().Generator("fixtures", "--reseed", "7", "--dir", Scratch.Folder).AssertExit(0);

        byte[] after = File.ReadAllBytes(Scratch["test3-11.bin"]);
        Assert.That(after, Is.Not.EqualTo(before));
        Assert.That(Workload.Parse(after).Header, Is.EqualTo(new Geometry(32, 128, 64)));
    }

    [TestCase("new", 2, "give a FILE, or --processes N")]
    [TestCase("new --seed 1", 2, "give a FILE, or --processes N")]
    [TestCase("new input.txt --seed 1", 2, "--seed is for a generated fixture")]
    [TestCase("new --proceses 5", 2, "\"--proceses\", which is not an option")]
    [TestCase("new --processes 11", 2, "a whole number from 1 to 10")]
    [TestCase("new --processes 1 --part 3-2", 2, "add --ending NAME")]
    [TestCase("new --processes 1 --geometry 16,64,64", 2, "two levels of 4 entries")]
    [TestCase("new --processes 1 --ending table", 1, "add --part 3-2")]
    public void A_seeded_fixture_that_cannot_be_made_changes_nothing(string args, int exit, string message)
    {
        var before = Scratch.Contents();

        Assert.That(AddSeeded(args).AssertExit(exit).Error, Does.Contain(message));

        Assert.That(Scratch.Contents(), Is.EqualTo(before));
    }

    [Test]
    public void A_misspelt_command_is_told_the_commands() =>
        new MemoryTerminal().Generator("ad").AssertRefused("is not a command; allowed: fixtures, add, review");

    private Outcome AddSeeded(string args) =>
        new MemoryTerminal().Generator(["add", .. args.Split(' '), "--purpose", "A trial", "--dir", Scratch.Folder]);

    private Outcome Add(string name, string file, string purpose = "A trial") =>
        new MemoryTerminal().Generator("add", name, Scratch[file], "--purpose", purpose, "--dir", Scratch.Folder);
}
