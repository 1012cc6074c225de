using System.Text.RegularExpressions;
using PagingSim.Generator.Fixtures;
using PagingSim.Tests.Support;

namespace PagingSim.Tests.Generator;

public class ReseedTests : ScratchTest
{
    private const string Text = """
        { "version": 1, // "seed": 7 is a comment, 과제
          "fixtures": [
            {"name": "test3-1", "purpose": "\"seed\": 7", "source": {"seed":7, "processes": 1}, "endings": {"3-1": "fits", "3-2": "fits"}, "graded": true},
            {"name": "listed", "purpose": "a", "source": {"listing": []}, "endings": {"3-1": "fits", "3-2": "fits"}, "graded": true},
            {"name": "other", "purpose": "a", "source": {"processes": 1, "seed": 8}, "endings": {"3-1": "fits", "3-2": "fits"}, "graded": true},
            {"name": "test3-7", "purpose": "a", "source": {"processes": 7, "seed": /* old */ 7040 }, "endings": {"3-1": "page", "3-2": "mid-walk"}, "graded": true},
          ] }
        """;

    [SetUp]
    public void WriteManifest() => Scratch.Write("manifest.json", Text);

    // The seeds are a promise: the same SEED gives the same files in every release.
    [Test]
    public void Only_the_seeds_change(
        [Values("utf-8", "utf-16", "utf-16BE")] string name,
        [Values("\n", "\r\n", "\r")] string newline
    )
    {
        byte[] Saved(string text) => Encoding.GetEncoding(name).GetBytes("\uFEFF" + text.ReplaceLineEndings(newline));
        Scratch.Write("manifest.json", Saved(Text));

        Fixtures("--reseed", "2027").AssertExit(0);

        Assert.That(
            File.ReadAllBytes(Scratch["manifest.json"]),
            Is.EqualTo(
                Encoding.UTF8.GetBytes(
                    Text.Replace(":7,", ":1379664000,").Replace("7040", "175411477").ReplaceLineEndings(newline)
                )
            )
        );
        Fixtures("--check").AssertExit(0);
    }

    [Test]
    public void Our_own_fixtures_keep_their_endings_and_share_no_first_process()
    {
        File.Copy(Repository.FixtureFolder.ManifestPath, Scratch["manifest.json"], overwrite: true);

        Fixtures("--reseed", "918273645").AssertExit(0);

        var changed = Load().Where((fixture, index) => fixture.Seed != Repository.Fixtures[index].Seed).ToList();
        Assert.That(
            changed.Select(fixture => fixture.Name),
            Is.EqualTo(
                Repository.Fixtures.Select(fixture => fixture.Name).Where(name => Regex.IsMatch(name, @"^test3-\d+$"))
            )
        );
        Assert.That(changed.Select(fixture => fixture.FindMissedEnding()), Is.All.Null);
        Assert.That(
            changed.Select(fixture => Convert.ToHexString(fixture.Workload.Processes[0].Pages.AsSpan())),
            Is.Unique
        );
    }

    [Test]
    public void A_seed_that_another_fixture_has_is_passed_over()
    {
        var fixture = Load()[0];
        var first = new Reseeder(1, []).Reseed(fixture);

        Assert.That(new Reseeder(1, [first]).Reseed(fixture).Seed, Is.Not.EqualTo(first.Seed));
    }

    [Test]
    public void A_name_picks_its_fixture_alone()
    {
        Fixtures("--reseed", "1", "other").AssertExit(0);

        Assert.That(
            Load().ConvertAll(fixture => fixture.Seed),
            Has.ItemAt(0).EqualTo(7).And.ItemAt(2).Not.EqualTo(8).And.ItemAt(3).EqualTo(7040)
        );
    }

    [Test]
    public void When_no_seed_is_found_it_says_for_which_and_writes_nothing()
    {
        // Part 3-1 has no second-level table to run out of memory on.
        Scratch.Write("manifest.json", Text.Replace("\"3-1\": \"page\"", "\"3-1\": \"table\""));
        var before = Scratch.Contents();

        Assert.That(
            Fixtures("--reseed", "1").AssertExit(1).Error,
            Does.Contain("declared endings for test3-7; nothing was written")
        );
        Assert.That(Scratch.Contents(), Is.EqualTo(before));
    }

    [Test]
    public void An_entry_that_misses_its_ending_is_refused_until_it_is_reseeded([Values("", "--check")] string flag)
    {
        Scratch.Write("manifest.json", Text.Replace("7040", "1"));

        var outcome = Fixtures(flag.Split(' ', StringSplitOptions.RemoveEmptyEntries));

        outcome.AssertRefused("test3-7 ends with page in part 3-2, and declares mid-walk");
        Assert.That(outcome.Error, Does.Contain("fixtures --reseed SEED test3-7"));
        Assert.That(Scratch.FileNames, Is.EqualTo(["manifest.json"]));
        Fixtures("--reseed", "1", "test3-7").AssertExit(0);
    }

    [Test]
    public void A_listing_that_misses_its_ending_is_not_told_to_find_a_seed()
    {
        Scratch.Write(
            "manifest.json",
            Text.Replace("""[]}, "endings": {"3-1": "fits""", """[]}, "endings": {"3-1": "page""")
        );

        var outcome = Fixtures();

        outcome.AssertRefused("listed ends with fits in part 3-1, and declares page");
        Assert.That(outcome.Error, Does.Contain("change the listing").And.Not.Contain("--reseed"));
    }

    [TestCase("--reseed 1 test3", "\"test3\" is not a fixture")]
    [TestCase("--reseed 1 listed", "listed is a listing")]
    [TestCase("--reseed 1 --check", "give one of them")]
    [TestCase("--reseed x", "--reseed: found \"x\"")]
    [TestCase("--resed 1", "\"--resed\", which is not an option")]
    [TestCase("other", "add --reseed SEED")]
    public void Bad_usage_is_refused(string args, string message) => Fixtures(args.Split(' ')).AssertRefused(message);

    private List<Fixture> Load() => [.. Manifest.Load(Scratch["manifest.json"]).Fixtures];

    private Outcome Fixtures(params string[] args) =>
        new MemoryTerminal().Generator(["fixtures", "--dir", Scratch.Folder, .. args]);
}
