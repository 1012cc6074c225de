using PagingSim.Generator.Fixtures;
using PagingSim.Tests.Support;

namespace PagingSim.Tests.Generator;

public class FixturesCommandTests : ScratchTest
{
    // A manifest as version 1 stored it, with every key. It must open in every later release, so never edit it.
    private const string VersionOne = """
        {
          "version": 1,
          "fixtures": [
            {
              "name": "listed",
              "purpose": "A listing",
              "source": { "listing": ["0 2", "05 06"] },
              "endings": { "3-1": "fits", "3-2": "fits" },
              "graded": true,
              "course": true
            },
            {
              "name": "seeded",
              "purpose": "A seed",
              "source": { "processes": 2, "seed": 9, "geometry": "16,4,16" },
              "endings": { "3-1": "load", "3-2": "table" },
              "graded": false
            }
          ]
        }
        """;

    [SetUp]
    public void WriteManifest() => Scratch.Write("manifest.json", VersionOne);

    [Test]
    public void A_version_1_manifest_opens_whole()
    {
        var fixtures = Manifest.Load(Scratch["manifest.json"]).Fixtures;

        Assert.That(
            fixtures.Select(fixture =>
                (
                    fixture.Name,
                    fixture.Purpose,
                    fixture.FlatEnding,
                    fixture.TwoLevelEnding,
                    fixture.IsGraded,
                    fixture.IsFromCourse
                )
            ),
            Is.EqualTo([
                ("listed", "A listing", Ending.Fits, Ending.Fits, true, true),
                ("seeded", "A seed", Ending.Load, Ending.Table, false, false),
            ])
        );
        Assert.That(fixtures[0].Workload.ToListing(), Is.EqualTo("0 2\n05 06\n"));
        Assert.That(
            fixtures[1].Workload.ToBinary(),
            Is.EqualTo(new MemoryTerminal().Generator("2", "--seed", "9", "--geometry", "16,4,16").Bytes)
        );
    }

    [Test]
    public void It_creates_what_is_missing_and_rewrites_what_differs()
    {
        Assert.That(
            Fixtures().AssertExit(0).Output,
            Does.Contain($"created {Scratch["seeded.bin"]}").And.EndWith("2 written, 0 unchanged.\n")
        );
        Scratch.Write("listed.bin", "drifted");

        Assert.That(
            Fixtures().AssertExit(0).Output,
            Is.EqualTo($"updated {Scratch["listed.bin"]}\n1 written, 1 unchanged.\n")
        );
        Assert.That(Convert.ToHexString(File.ReadAllBytes(Scratch["listed.bin"])), Is.EqualTo("00000000020000000506"));
        Fixtures("--check").AssertExit(0);
    }

    [Test]
    public void Check_names_every_drift_and_writes_nothing()
    {
        Scratch.Write("listed.bin", "drifted");
        Scratch.Write("stray.bin", "");

        Assert.That(
            Fixtures("--check").AssertExit(1).Output,
            Does.Contain("listed.bin differs")
                .And.Contain("seeded.bin is missing")
                .And.Contain("stray.bin is not in the manifest")
        );
        Assert.That(Scratch.FileNames, Is.EqualTo(["listed.bin", "manifest.json", "stray.bin"]));
        Assert.That(File.ReadAllText(Scratch["listed.bin"]), Is.EqualTo("drifted"));
    }

    [Test]
    public void A_file_that_is_not_in_the_manifest_is_named_and_kept()
    {
        Scratch.Write("stray.bin", "mine");

        Assert.That(Fixtures().Output, Does.Contain("stray.bin is not in the manifest"));
        Assert.That(File.ReadAllText(Scratch["stray.bin"]), Is.EqualTo("mine"));
    }

    [Test]
    public void When_one_fixture_cannot_be_written_none_is()
    {
        Directory.CreateDirectory(Scratch["seeded.bin"]);

        Fixtures().AssertRefused("seeded.bin: this is a folder");
        Assert.That(Scratch.FileNames, Is.EqualTo(["manifest.json"]));
    }

    [Test]
    public void A_manifest_loads_as_editors_save_it(
        [Values("utf-8", "utf-16", "utf-16BE")] string encoding,
        [Values("\r\n", "\r")] string newline
    )
    {
        string edited = VersionOne
            .Replace("\"version\": 1,", "// 과제\n\"version\": /* one */ 1,")
            .Replace("false", "false,")
            .Replace("06\"", "06\",");
        Scratch.Write(
            "manifest.json",
            Encoding.GetEncoding(encoding).GetBytes("\uFEFF" + edited.Replace("\n", newline))
        );

        Assert.That(Fixtures().AssertExit(0).Output, Does.EndWith("2 written, 0 unchanged.\n"));
    }

    [TestCase("\"version\": 1", "\"version\": 2, \"new\": 0", "allowed: 1 (a newer manifest")]
    [TestCase("\"version\": 1,", "", "\"version\" is missing")]
    [TestCase("\"version\": 1", "\"version\": 1, \"heder\": true", "the key \"heder\" is unknown")]
    [TestCase(VersionOne, "", "the file is empty", TestName = "An_empty_manifest_is_refused")]
    [TestCase(
        VersionOne,
        "{\"version\": 1, \"fixtures\": [null]}",
        "fixture 1: this is",
        TestName = "A_null_fixture_is_refused"
    )]
    [TestCase("\"graded\": false", "\"garded\": false", "fixture \"seeded\": the key \"garded\" is unknown")]
    [TestCase(
        "\"graded\": false",
        "\"graded\": false, \"graded\": true",
        "fixture \"seeded\": \"graded\" is missing, repeated"
    )]
    [TestCase(
        "\"graded\": false",
        "\"graded\": \"no\"",
        "\"graded\" is missing, repeated or wrong; allowed: true or false"
    )]
    [TestCase("\"graded\": false", "\"course\": false", "fixture \"seeded\": \"graded\" is missing")]
    [TestCase("\"graded\": false", "\"header\": true", "fixture \"seeded\": the key \"header\" is unknown here")]
    [TestCase("\"graded\": false", "\"graded\" false", "line 17: this is not JSON")]
    [TestCase("\"graded\": false", "\"\\ud800\": false", "fixture ")]
    [TestCase("\"seeded\"", "\"LISTED\"", "fixture \"LISTED\": this name is repeated")]
    [TestCase("\"seeded\"", "\"../seeded\"", "fixture \"../seeded\": \"name\" is")]
    [TestCase("\"seeded\"", "\"/tmp/seeded\"", "allowed: a plain file name")]
    [TestCase("\"seeded\"", "\"..\\\\seeded\"", "allowed: a plain file name")]
    [TestCase("\"seeded\"", "\"\"", "allowed: a plain file name")]
    [TestCase("\"A seed\"", "\"two\\nlines\"", "allowed: one line")]
    [TestCase("\"A seed\"", "\"\\ud800\"", "\"purpose\" is")]
    [TestCase(
        "\"seed\": 9",
        "\"seed\": -9",
        "\"source.seed\" is missing, repeated or wrong; allowed: a whole number from 0"
    )]
    [TestCase("\"processes\": 2", "\"processes\": 11", "allowed: a whole number from 1 to 10")]
    [TestCase("\"processes\": 2", "\"listing\": [], \"processes\": 2", "allowed: only \"listing\", or")]
    [TestCase("\"05 06\"", "5", "fixture \"listed\": \"source.listing\" is")]
    [TestCase("16,4,16", "16,0,16", "fixture \"seeded\": the number of frames is 0")]
    [TestCase("16,4,16", "16,4,17", "fixture \"seeded\": two levels of 4 entries cannot map 17 pages")]
    [TestCase("\"load\"", "\"oom\"", "\"endings.3-1\" is missing, repeated or wrong; allowed: fits, exact,")]
    [TestCase("\"load\"", "1", "\"endings.3-1\" is")]
    [TestCase("05 06", "05 64", "fixture \"listed\": in the listing, line 2: a page is 64")]
    public void A_bad_manifest_is_refused_and_no_fixture_is_touched(string good, string bad, string message)
    {
        Scratch.Write("manifest.json", VersionOne.Replace(good, bad));

        var outcome = Fixtures();

        outcome.AssertRefused(message);
        Assert.That(outcome.Error, Does.Contain(Scratch["manifest.json"]));
        Assert.That(Scratch.FileNames, Is.EqualTo(["manifest.json"]));
    }

    private Outcome Fixtures(params string[] args) =>
        new MemoryTerminal().Generator(["fixtures", "--dir", Scratch.Folder, .. args]);
}
