using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using CliWrap;
using PagingSim.Generator.Commands;
using PagingSim.Tests.Support;

namespace PagingSim.Tests.Generator;

/// <summary><c>review --since</c>. These need git, so they cannot be in the golden suite, which never skips.</summary>
[Category("External")]
public class ReviewSinceTests : ReviewTest
{
    [SetUp]
    public Task StartARepository() => Git("init");

    [TearDown]
    public void LetGitsFilesBeDeleted()
    {
        // Windows refuses to delete a file that is read-only.
        foreach (var file in new DirectoryInfo(Scratch.Folder).GetFiles("*", SearchOption.AllDirectories))
        {
            file.IsReadOnly = false;
        }
    }

    [Test]
    public async Task A_colleague_sees_the_screens_that_the_author_saw_and_nothing_is_written([Values] bool hasNewSeeds)
    {
        ApproveAll(trace => trace.Replace(ReportLabels.OutOfMemory, "Full"));
        await Commit();
        if (hasNewSeeds)
        {
            Reseed();
        }

        string authors = Review("--accept").AssertExit(0).Output;
        Receive("3-1/gone", "outdated\n");
        var before = Scratch.Contents();

        string colleagues = Review("--since", "HEAD").AssertExit(0).Output;

        Assert.That(colleagues, Does.StartWith(authors[..authors.LastIndexOf("\n\n", StringComparison.Ordinal)]));
        Assert.That(
            colleagues,
            Does.Contain("\n- Full\n").And.Match(@"\nSince HEAD: \d+ snapshots changed, 0 new, 0 gone\.")
        );
        Assert.That(colleagues.Contains("The inputs, old snapshot"), Is.EqualTo(hasNewSeeds));
        Assert.That(Scratch.Contents(), Is.EqualTo(before));
    }

    [Test]
    public async Task An_edit_by_hand_does_not_hide_behind_new_seeds()
    {
        await Commit();
        Reseed();
        Review("--accept").AssertExit(0);
        Approve("3-1/test3-5", Approved("3-1/test3-5") + "by hand\n");

        Assert.That(
            Review("--since", "HEAD").Output,
            Does.Contain("\n+ by hand\n").And.Contain("The simulator differs from the working tree in 1 snapshot.")
        );
    }

    [Test]
    public async Task Added_removed_and_renamed_fixtures_are_listed()
    {
        string manifest = File.ReadAllText(Folder.ManifestPath);
        foreach (string part in new[] { "3-1", "3-2" })
        {
            Approve($"{part}/old-name", "only then\n" + Approved($"{part}/test3"));
            Approve($"{part}/gone", "9 1\n63\n63 63 63\n");
            RemoveSnapshot($"{part}/test3");
            RemoveSnapshot($"{part}/test3-1");
        }

        EditManifest(fixtures =>
        {
            fixtures[0]["name"] = "old-name";
            fixtures[1]["name"] = "gone";
            fixtures[1]["source"]["processes"] = 2;
        });
        await Commit();
        Scratch.Write("fixtures/manifest.json", manifest);
        Directory.Delete(Scratch["snapshots"], recursive: true);
        ApproveAll(trace => trace);
        RemoveSnapshot("3-2/test3-2");

        Assert.That(
            Review("--since", "HEAD").AssertExit(0).Output,
            Does.Contain("\nManifest: old-name is renamed: test3\n")
                .And.Contain("\nManifest: Added, graded, as the course's own: test3-1\n")
                .And.Contain("\nManifest: Removed, graded: gone\n")
                .And.Contain("\nSnapshots that are gone: 3-1/gone, 3-2/gone, 3-2/test3-2\n")
                .And.Contain("\n- only then\n")
                .And.Contain("2 new snapshots of test3-1")
        );
    }

    [TestCase("graded", "false", "\"graded\" changes from true to false: test3-1, test3-2\n")]
    [TestCase("course", "false", "\"course\" changes from true to false: test3-1, test3-2\n")]
    [TestCase("purpose", "\"Another\"", " to \"Another\": test3-2\n")]
    [TestCase("endings", """{"3-1": "exact", "3-2": "fits"}""", """ to { "3-1": "exact", "3-2": "fits" }: test3-1""")]
    [TestCase("endings", """{"3-1": "exact", "3-2": "fits"}""", "not the manifest's: 3-1/test3-1 (fits, not exact)")]
    [TestCase("source", """{"processes": 1, "seed": 5}""", """ to { "processes": 1, "seed": 5 }: test3-2""")]
    [TestCase("source", """{"listing": ["0 0"]}""", " to a listing: test3-1\n")]
    public async Task Every_key_of_the_manifest_is_compared(string key, string value, string said)
    {
        await Commit();
        EditManifest(fixtures =>
            fixtures.Skip(1).Take(2).ToList().ForEach(entry => entry[key] = JsonNode.Parse(value))
        );

        Assert.That(Review("--since", "HEAD").Output, Does.Contain(said).And.Contain("The manifest has changed."));
    }

    [Test]
    public async Task The_manifests_order_and_listings_count_and_its_layout_and_comments_do_not()
    {
        await Commit();
        Scratch.Write(
            "fixtures/manifest.json",
            "// A comment\n" + File.ReadAllText(Folder.ManifestPath).Replace("{", "{\n")
        );
        Assert.That(Review("--since", "HEAD").Output, Does.Not.Contain("anifest"));

        await Git("checkout", ".");
        EditManifest(fixtures =>
        {
            var first = fixtures[0];
            first["source"]["listing"] = new JsonArray("0 0");
            fixtures.Remove(first);
            fixtures.Add(first);
        });
        Assert.That(
            Review("--since", "HEAD").Output,
            Does.Contain("The listing changes: test3\n").And.Contain("The order changes, starting with: test3-1\n")
        );
    }

    [Test]
    public async Task Another_edition_is_a_change_of_the_manifest()
    {
        EditManifest(fixtures => fixtures.Root["header"] = false);
        await Commit();
        EditManifest(fixtures => fixtures.Root["header"] = true);

        Assert.That(Review("--since", "HEAD").Output, Does.StartWith("Manifest: \"header\" changes to true"));
    }

    [Test]
    public async Task A_personal_ignore_file_keeps_no_fixture_out_of_a_commit_and_no_draft_gets_in()
    {
        File.Copy(Repository.PathOf(".gitignore"), Scratch[".gitignore"]);
        Scratch.Write(".git/info/exclude", "*.bin\n*.txt\n*.json\n");
        Scratch.Write("fixtures/.pagingsim-draft", "");
        await Commit();

        await Git(
            "ls-files",
            "--error-unmatch",
            "fixtures/test3.bin",
            "fixtures/manifest.json",
            "snapshots/3-1/test3.verified.txt"
        );
        await Git("check-ignore", "fixtures/.pagingsim-draft");
    }

    [Test]
    public async Task A_branch_that_mends_a_broken_manifest_is_still_reviewed()
    {
        string manifest = File.ReadAllText(Folder.ManifestPath);
        Scratch.Write("fixtures/manifest.json", "{");
        await Commit();
        Scratch.Write("fixtures/manifest.json", manifest);
        Approve("3-1/test3", "later\n");

        Assert.That(
            Review("--since", "HEAD").AssertExit(0).Output,
            Does.StartWith("The manifest is not compared").And.Contain("1 snapshot changed")
        );
    }

    [Test]
    public async Task A_revision_that_has_moved_on_is_said_to_be_shown_reversed()
    {
        await Commit();
        Assert.That(Review("--since", "HEAD").Output, Is.EqualTo("Since HEAD: 0 snapshots changed, 0 new, 0 gone.\n"));
        await Git("checkout", "-b", "later");
        Approve("3-1/test3", "later\n");
        await Commit();
        await Git("checkout", "-");

        string advice = Regex.Match(Review("--since", "later").Output, @"reversed.* --since (\w+)").Groups[1].Value;

        Assert.That(Review("--since", advice).Output, Does.EndWith(": 0 snapshots changed, 0 new, 0 gone.\n"));
    }

    [Test]
    public async Task An_unknown_revision_and_a_shallow_clone_are_named()
    {
        await Commit();
        await Commit();
        await Git("clone", "--depth=1", "--no-local", ".", "shallow");

        Review("--since", "mian").AssertRefused("git knows no commit \"mian\"");
        new MemoryTerminal()
            .Generator("review", "--since", "HEAD~1", "--dir", Scratch["shallow/fixtures"])
            .AssertRefused("this clone is shallow");
    }

    [Test]
    public void A_folder_that_is_not_a_clone_is_named()
    {
        Directory.Delete(Scratch[".git"], recursive: true);

        Review("--since", "HEAD").AssertRefused("git cannot read the history of");
    }

    [Test]
    public async Task A_missing_git_is_named()
    {
        var outcome = await new Command(Needs.Dotnet)
            .WithArguments([
                typeof(GeneratorRoot).Assembly.Location,
                "review",
                "--since",
                "HEAD",
                "--dir",
                Scratch["fixtures"],
            ])
            .WithEnvironmentVariables(variables => variables.Set("PATH", Scratch.Folder))
            .Finish();

        outcome.AssertRefused("--since needs git");
    }

    private async Task Commit()
    {
        await Git("add", ".");
        await Git(
            "-c",
            "user.name=test",
            "-c",
            "user.email=test@example.invalid",
            "commit",
            "--allow-empty",
            "-m",
            "A commit"
        );
    }

    // The user's own settings may sign commits, or run hooks.
    private async Task Git(params string[] arguments)
    {
        var outcome = await new Command(Needs.Git)
            .WithArguments(arguments)
            .WithWorkingDirectory(Scratch.Folder)
            .WithEnvironmentVariables(variables =>
                variables
                    .Set("GIT_CONFIG_GLOBAL", Scratch["no-settings"])
                    .Set("GIT_CONFIG_NOSYSTEM", "1")
                    .Set("GIT_DIR", null)
                    .Set("GIT_INDEX_FILE", null)
            )
            .Finish();
        outcome.AssertExit(0);
    }
}
