using PagingSim.Tests.Handout;
using PagingSim.Tests.Support;

namespace PagingSim.Tests.Cli.Check;

[Parallelizable(ParallelScope.Children)]
[Category("External")]
public class FolderTests : ToolTest
{
    [SetUp]
    public void WriteOnePair()
    {
        Scratch.Write(
            "cases/3-2/test3.bin",
            new Workload(Repository.Workload("test3").Processes, Geometry.Standard).ToBinary()
        );
        Scratch.Write("cases/3-2/result3.txt", "\uFEFF" + HandoutExamples.TwoLevelReport.ReplaceLineEndings("\r\n"));
    }

    [Test]
    public async Task A_folders_pairs_replace_the_fixtures_and_show_the_edition(
        [Values("cases", "cases/3-2")] string folder
    )
    {
        await Solution.Build(Scratch, "3-2", header: true);

        var outcome = Tool.Run(
            "check",
            "--part",
            "3-2",
            "--cases",
            Scratch[folder],
            "--random",
            "5",
            Scratch[Solution.BuiltName]
        );

        Assert.That(outcome.AssertExit(0).Output, Does.Contain("part 3-2 with a header: 6 of 6 cases pass"));
    }

    [TestCase(false, "unexplained")]
    [TestCase(true, "wrong-variant")]
    public async Task A_folder_that_mixes_the_editions_gets_a_note_and_no_false_cause(bool readsAHeader, string cause)
    {
        Scratch.Write("cases/3-2/test4.bin", Repository.Workload("test3").ToBinary());
        Scratch.Write("cases/3-2/result4.txt", HandoutExamples.TwoLevelReport);
        string program = await Solution.Build(Scratch, "3-2", header: readsAHeader, name: "linked");

        var report = Diagnose("--part", "3-2", "--cases", Scratch["cases"], program).AssertCauses(cause);

        Assert.That(
            report.Prose,
            Does.Contain("1 of 2 cases pass").And.Contain("test3.bin has a geometry header, and test4.bin has none")
        );
        Diagnose(
                "--part",
                "3-2",
                "--cases",
                Scratch["cases"],
                "--header",
                await Solution.Build(Scratch, "3-2", header: true)
            )
            .AssertCauses();
    }

    [Test]
    public async Task A_failure_is_shrunk_when_our_simulator_agrees_with_the_result_file()
    {
        await Solution.Build(Scratch, "3-2", "TABLE_FAULTS_UNCOUNTED", header: true);

        var outcome = Tool.Run("check", "--part", "3-2", "--cases", Scratch["cases"], Scratch[Solution.BuiltName]);

        Assert.That(outcome.AssertExit(1).Output, Does.Contain("(1 process, 1 reference)"));
    }

    [Test]
    public async Task The_result_file_decides_even_when_our_simulator_disagrees()
    {
        await Solution.Build(Scratch, "3-2", header: true);
        Scratch.Write("cases/3-2/result3.txt", HandoutExamples.TwoLevelReport + "Goodbye\n");

        var outcome = Tool.Run("check", "--part", "3-2", "--cases", Scratch["cases"], Scratch[Solution.BuiltName]);

        Assert.That(outcome.AssertExit(1).Output, Does.Contain("expected  Goodbye").And.Contain("is not our report"));
    }

    [Test]
    public async Task A_step_that_fails_while_the_folders_cases_pass_is_noted()
    {
        var report = Diagnose(
            "--part",
            "3-2",
            "--cases",
            Scratch["cases"],
            await Solution.Build(Scratch, "3-2", "PID_AS_POSITION", header: true)
        );

        Assert.That(
            report.AssertCauses().Prose,
            Does.Contain("steps that fail: pid-gaps").And.Contain("these cases pass, but a step fails")
        );
    }

    [TestCase("test9.bin", "3-2", "result9.txt: no such file")]
    [TestCase("result9.txt", "3-2", "test9.bin: no such file")]
    [TestCase("notes.txt", "3-1", "result3.txt: this is the report for part 3-2")]
    public void Half_a_pair_or_the_other_parts_results_are_refused(string extra, string part, string message)
    {
        Scratch.Write($"cases/3-2/{extra}", "");

        Tool.Run("check", "--part", part, "--cases", Scratch["cases/3-2"], "./a.out").AssertRefused(message);
    }

    [TestCase("cases", "found no testX.bin and resultX.txt pair")]
    [TestCase("missing", "no such folder")]
    [TestCase("cases/3-2/test3.bin", "this is a file")]
    public void A_folder_without_pairs_is_refused(string folder, string message) =>
        Tool.Run("check", "--cases", Scratch[folder], "./a.out").AssertRefused(message);
}
