using System.Text.Json.Nodes;
using PagingSim.Cli.Grade.Intake;
using PagingSim.Tests.Support;

namespace PagingSim.Tests.Cli.Grade;

/// <summary>What <c>grade</c> refuses, and what it never loses.</summary>
[Parallelizable(ParallelScope.Children)]
public class GradeCommandTests : ToolTest
{
    [SetUp]
    public void WriteAClass() => Scratch.Write("class/kim/report.pdf", "%PDF");

    [TestCase("missing", "out", "missing: no such file or folder")]
    [TestCase("notes.txt", "out", "notes.txt is cut short or damaged, or is not a zip")]
    [TestCase("class/kim/report.pdf", "out", "put a student's file in a folder")]
    [TestCase("class/kim", "out", "found no submission here")]
    [TestCase("class", "class/out", "which is never changed")]
    [TestCase("class", "", "this folder is not empty; add --update")]
    [TestCase("class", "notes.txt", "this is a file")]
    public void A_bad_source_or_folder_is_refused_and_nothing_is_written(string source, string output, string message)
    {
        Scratch.Write("notes.txt", "notes");

        Tool.Run("grade", Scratch[source], "--output", Scratch[output], "--no-sandbox").AssertRefused(message);

        Assert.That(
            Directory.GetFileSystemEntries(Scratch.Folder, "*", SearchOption.AllDirectories),
            Has.Length.EqualTo(4)
        );
    }

    [Test]
    public void Force_replaces_only_what_grade_wrote()
    {
        Grade();
        Directory.Move(Scratch["class/kim"], Scratch["class/lee"]);
        Array.ForEach(["out/marks.xlsx", "out/feedback/mine.txt", "victim"], name => Scratch.Write(name, "mine"));
        var record = JsonNode.Parse(File.ReadAllText(Scratch["out/sources/record.json"]));
        Array.ForEach(["feedback/../../victim", "marks.xlsx"], name =>
            record["checksums"][name] = Checksum.Of("mine"u8)
        );
        Scratch.Write("out/sources/record.json", record.ToJsonString());

        Grade("--force", "--lang", "ko");

        Assert.That(
            Scratch.Contents().Keys,
            Is.EqualTo([
                "class/lee/report.pdf",
                "out/feedback/lee.txt",
                "out/feedback/mine.txt",
                "out/grades.csv",
                "out/index.html",
                "out/marks.xlsx",
                "out/sources/record.json",
                "victim",
            ])
        );
        Assert.That(Scratch.Contents()["out/feedback/lee.txt"], Does.Contain("C 소스를 찾지 못했습니다"));
        Assert.That(
            Scratch.Contents()["out/grades.csv"],
            Does.Contain("lee,lee,missing,,,,,,missing,,,,,,no C source was found")
        );
    }

    [Test]
    public void A_terminal_shows_progress() =>
        Assert.That(
            new MemoryTerminal { IsInteractive = true }
                .Tool("grade", Scratch["class"], "--output", Scratch["out"], "--no-sandbox")
                .AssertExit(0)
                .Error,
            Does.Contain("Grading: 1 of 1")
        );

    [TestCase("--force")]
    [TestCase("--update")]
    [Category("External")]
    [Sample]
    public async Task Ctrl_C_leaves_the_earlier_results_whole_and_nothing_else(string option)
    {
        Needs.Linux();
        _ = Needs.CCompiler;
        Grade();
        Scratch.Write(
            "class/lee/os3-1.c",
            "#include <signal.h>\n#include <unistd.h>\nint main(void) { kill(getppid(), SIGINT); sleep(20); }"
        );
        Directory.CreateDirectory(Scratch["temp"]);
        var before = Scratch.Contents();

        var outcome = await Shell(
            $"TMPDIR=$PWD/temp DOTNET_EnableDiagnostics=0 exec env --default-signal dotnet \"$TOOL\" grade class --output out {option} --no-sandbox"
        );

        Assert.That((outcome.Exit, outcome.Error), Is.EqualTo((130, "pagingsim: interrupted\n")));
        Assert.That(Scratch.Contents(), Is.EqualTo(before));
        Assert.That(
            Directory
                .GetDirectories(Scratch["out"])
                .Concat(Directory.GetDirectories(Scratch["temp"]))
                .Select(Path.GetFileName),
            Is.EquivalentTo(["feedback", "sources"])
        );
    }

    [TestCase(
        "echo 'bwrap: No permissions to create new namespace' >&2; exit 1",
        "No permissions to create new namespace"
    )]
    [TestCase("echo bubblewrap 0.6.1", "found bubblewrap 0.6.1, and 0.8 or later is needed; conda-forge has one")]
    [Category("External")]
    public async Task When_bubblewrap_fails_nothing_is_run_and_the_ways_out_are_named(string script, string message)
    {
        Needs.Linux();
        _ = Needs.CCompiler;
        Scratch.Write("bin/bwrap", $"#!/bin/sh\n{script}");

        var outcome = await Shell("chmod +x bin/bwrap; PATH=$PWD/bin:$PATH pagingsim grade class --output out");

        outcome.AssertRefused(message);
        Assert.That(outcome.Error, Does.Contain("--no-sandbox"));
        Assert.That(Path.Exists(Scratch["out"]), Is.False);
    }

    // Bubblewrap that Ctrl-C reaches just after its fork leaves a child that holds our pipes for ever.
    [Test]
    [Category("External")]
    public async Task Bubblewrap_starts_in_a_session_that_the_terminals_Ctrl_C_does_not_reach()
    {
        Needs.Linux();
        _ = Needs.CCompiler;
        Scratch.Write(
            "bin/bwrap",
            """
            #!/bin/sh
            [ "$1" = --version ] && echo bubblewrap 0.11.0 && exit
            read -r pid _ _ _ _ session _ < /proc/$$/stat
            echo "leads its session: $((pid == session))" >&2
            exit 1
            """
        );

        var outcome = await Shell("chmod +x bin/bwrap; PATH=$PWD/bin:$PATH pagingsim grade class --output out");

        outcome.AssertRefused("leads its session: 1");
    }

    private void Grade(params string[] options) =>
        Tool.Run(["grade", Scratch["class"], "--output", Scratch["out"], "--no-sandbox", .. options]).AssertExit(0);
}
