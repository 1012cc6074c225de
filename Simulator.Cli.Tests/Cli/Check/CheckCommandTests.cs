using System.Text.RegularExpressions;
using System.Xml.Linq;
using PagingSim.Checker.Cases;
using PagingSim.Shell.Text;
using PagingSim.Tests.Support;

namespace PagingSim.Tests.Cli.Check;

[Parallelizable(ParallelScope.Children)]
[Category("External")]
public class CheckCommandTests : ToolTest
{
    [Test]
    public async Task Debugging_lines_fail_with_a_hint_and_pass_with_ignore_trace()
    {
        await Solution.Build(Scratch, "3-1");
        string[] chatty = ["--", Needs.Shell, "-c", "echo start; \"$0\"; echo end", Scratch[Solution.BuiltName]];

        Assert.That(
            Diagnose(chatty).AssertCauses("extra-lines").Prose,
            Does.Contain("Standard output has extra lines")
        );
        Assert.That(
            Diagnose(["--ignore-trace", .. chatty]).AssertCauses().Prose,
            Does.Contain("the judge does not ignore a trace")
        );
    }

    [Test]
    public async Task The_output_is_the_same_on_every_run_and_on_any_number_of_jobs()
    {
        string program = await Solution.Build(Scratch, "3-2", "COUNTS_FAILED_ACCESS");
        string[] command = ["check", "--part", "3-2", "--random", "50", "--seed", "3", program, "--junit"];

        var first = Tool.Run([.. command, Scratch["first.xml"], "--jobs", "1"]);
        var second = Tool.Run([.. command, Scratch["second.xml"], "--jobs", "5"]);

        Assert.That(second.AssertExit(1).Output, Is.EqualTo(first.Output));
        Assert.That(File.ReadAllText(Scratch["second.xml"]), Is.EqualTo(File.ReadAllText(Scratch["first.xml"])));
    }

    [Test]
    public async Task The_JUnit_file_has_every_case_and_says_why_one_failed()
    {
        Diagnose("--junit", Scratch["out.xml"], await Solution.Build(Scratch, "3-1", "TENTH_PROCESS"))
            .AssertCauses("tenth-process");

        var root = XDocument.Load(Scratch["out.xml"]).Root;
        var failure = root.Descendants("failure").First();
        Assert.That(
            root.Elements("testsuite").Select(suite => (string)suite.Attribute("name")),
            Is.EqualTo(["3-1.course", "3-1.corner"])
        );
        Assert.That(
            ((int)root.Attribute("tests"), (int)root.Attribute("failures")),
            Is.EqualTo((root.Descendants("testcase").Count(), root.Descendants("failure").Count()))
        );
        Assert.That(
            ((string)failure.Attribute("message"), (string)failure.Attribute("type")),
            Is.EqualTo(("wrong report", "tenth-process"))
        );
        Assert.That(
            failure.Value,
            Does.Contain("tenth-process: This bug appears with the tenth").And.Contain("expected  ")
        );

        // The schema of Jenkins's xUnit plugin allows no more than these.
        Assert.That(
            root.Attributes().Select(attribute => attribute.Name.LocalName),
            Is.SubsetOf(["name", "time", "tests", "failures", "errors"])
        );
        Assert.That(root.Elements().Select(suite => (int?)suite.Attribute("skipped")), Is.All.Zero);
    }

    [Test]
    public async Task In_JUnit_every_failing_case_names_a_cause_or_says_why_it_was_not_examined()
    {
        Diagnose(
            "--random",
            "200",
            "--seed",
            "1",
            "--junit",
            Scratch["out.xml"],
            await Solution.Build(Scratch, "3-1", "MISSPELT")
        );

        var failures = XDocument
            .Load(Scratch["out.xml"])
            .Descendants("failure")
            .ToLookup(failure => (string)failure.Attribute("type") == "wrong-text");

        Assert.That(failures[true].Count(), Is.EqualTo(200));
        Assert.That(
            failures[false].Select(failure => failure.Value),
            Is.Not.Empty.And.All.Contain("not examined: only the first 200 that fail are")
        );
    }

    [Test]
    public async Task On_a_narrow_terminal_prose_wraps_and_the_last_lines_say_what_to_fix_first(
        [Values("en", "ko")] string language
    )
    {
        var terminal = new MemoryTerminal
        {
            IsInteractive = true,
            Columns = 60,
            Variables = { ["NO_COLOR"] = "1" },
        };

        string[] lines = terminal
            .Tool("check", "--lang", language, await Solution.Build(Scratch, "3-1", "TENTH_PROCESS,STOPS_WHEN_FULL"))
            .AssertExit(1)
            .Output.Split('\n');

        // The first line, the lines of a report or a trace, and carets are not prose.
        var prose = lines.Skip(1).Where(line => !Regex.IsMatch(line, @"\d{3}/\d{3}|\[PID|\^"));
        Assert.That(prose.Select(Columns.Of), Is.All.LessThan(60));
        Assert.That(string.Concat(lines[^3..]), Does.Contain("tenth-process"));
    }

    [Test]
    public async Task The_JSON_file_keeps_its_keys()
    {
        var json = Diagnose(await Solution.Build(Scratch, "3-1", "PID_AS_POSITION")).Json;
        var fault = json["faults"][0];

        Assert.That(
            ((int)json["version"], (string)json["part"], (bool)json["header"], (bool)json["passed"]),
            Is.EqualTo((1, "3-1", false, false))
        );
        Assert.That(
            fault["cases"].AsArray().Select(name => (string)name),
            Is.Not.Empty.And.EquivalentTo(
                Repository
                    .Fixtures.Where(fixture =>
                        fixture is { IsGraded: true, Workload.Header: null } && fixture.Workload.HasGaps()
                    )
                    .Select(fixture => fixture.Name)
            )
        );
        Assert.That((string)fault["input"], Does.StartWith("1 1\n"));
        Assert.That((string)fault["expected"], Does.StartWith($"{ReportLabels.Process} 001"));
        Assert.That((string)fault["printed"], Does.StartWith($"{ReportLabels.Process} 000"));
        Assert.That((string)fault["step"], Is.EqualTo("pid-gaps"));
        Assert.That(
            json["steps"].AsArray().Take(4).Select(step => $"{step["name"]} {step["state"]}"),
            Is.EqualTo(["one-access pass", "one-process pass", "turns pass", "pid-gaps fail"])
        );
        Assert.That((string)fault["explanation"], Does.Contain("A PID is not a position"));
    }

    [Test]
    public async Task The_printed_command_replays_a_program_whose_name_is_shell_syntax()
    {
        _ = Needs.Shell;
        await Solution.Build(Scratch, "3-1", "PID_AS_POSITION");
        File.Move(Scratch[Solution.BuiltName], Scratch["it's $(touch x); a"]);

        string replay = Tool.Run("check", Scratch["it's $(touch x); a"])
            .AssertExit(1)
            .Output.Split("Replay: ")[1]
            .Split('\n')[0];

        Assert.That((await Shell(replay)).AssertExit(0).Output, Does.StartWith($"{ReportLabels.Process} 000"));
        Assert.That(Scratch.FileNames, Has.Length.EqualTo(1));
    }

    [TestCase("", true)]
    [TestCase("NO_COLOR=1", false)]
    public async Task A_terminal_gets_progress_and_colour_unless_NO_COLOR_is_set(string setting, bool isFancy)
    {
        Needs.Linux();

        var outcome = await Shell(
            $"unset NO_COLOR; {setting} TERM=xterm script -qec 'dotnet \"$TOOL\" check true' /dev/null"
        );

        Assert.That(outcome.AssertExit(1).Output, Does.Contain("FAIL"));
        Assert.That(outcome.Output.Contains("\e[31mFAIL", StringComparison.Ordinal), Is.EqualTo(isFancy));
        Assert.That(outcome.Output, Does.Contain("Checking: 1 of"));
    }

    [TestCase("", "expected a program or a .c file")]
    [TestCase("./missing", "./missing: cannot be started")]
    [TestCase("./notes.txt", "./notes.txt: cannot be started")]
    [TestCase("missing.c", "missing.c: no such file")]
    [TestCase(".", ".: this is a folder")]
    [TestCase("./a.out --radnom 5", "\"--radnom\", which is not an option")]
    [TestCase("./a.out --timeout 0", "--timeout: found \"0\"; allowed: a number of seconds")]
    [TestCase("./a.out --memory 0", "--memory: found \"0\"; allowed: a whole number")]
    [TestCase("3-1 os3-1.c", "type: pagingsim check --part 3-1 os3-1.c")]
    [TestCase("os3-1.c test3.bin", "type: pagingsim check os3-1.c (")]
    [TestCase("./a.out --trace --ignore-trace", "--ignore-trace ignores it; give one of them")]
    [TestCase("./a.out --cases . --seed 1", "--seed only seeds --random")]
    [TestCase("--save notes.txt -- python3 notes.txt", "notes.txt: this is also the input")]
    [TestCase("./a.out --save x --junit x", "each need a file of their own")]
    [TestCase("./a.out --junit no/out.xml", "no/out.xml: no such folder")]
    public async Task Bad_usage_is_refused(string args, string message)
    {
        Scratch.Write("notes.txt", "notes");

        // In this process, a file of the test's own needs its whole path.
        string InScratch(string word) =>
            word is "./notes.txt" or "notes.txt" or "x" or "no/out.xml" ? Scratch[word] : word;

        Tool.Run(["check", .. args.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(InScratch)])
            .AssertRefused(message);

        Assert.That(Scratch.FileNames, Is.EqualTo(["notes.txt"]));
    }
}
