using PagingSim.Checker.Cases;
using PagingSim.Generator.Model;
using PagingSim.Shell.Commands;
using PagingSim.Tests.Support;

namespace PagingSim.Tests.Checker.Diagnosing;

/// <summary>What a bug comes with: a small input, a place, a replay, and never a cause that is not its own.</summary>
[Parallelizable(ParallelScope.Children)]
[Category("External")]
public class BugTests : ProgramTest
{
    [Test]
    [Sample]
    public async Task The_right_build_passes_the_fixtures_and_random_cases(
        [Values("3-1", "3-2")] string part,
        [Values] bool header
    )
    {
        string program = await Solution.Build(Scratch, part, header: header, name: header ? "linked" : "solution");
        int cases =
            80 + Repository.Fixtures.Count(fixture => fixture.IsGraded && (header || fixture.Workload.Header is null));

        var report = Diagnose([
                .. Edition(part, header),
                "--random",
                "80",
                "--seed",
                "7",
                "--save",
                Scratch["smallest.bin"],
                program,
            ])
            .AssertCauses();

        Assert.That(
            report.Screen,
            Does.StartWith("PASS").And.Contain($"{cases} of {cases} cases pass").And.Contain("80 of 80 (--seed 7)")
        );
        Assert.That(Scratch.FileNames, Is.EqualTo([Solution.BuiltName]));
    }

    // On the standard machine, filling memory takes at least 176 references. With a header, the machine shrinks too.
    [TestCase("PID_AS_POSITION", "3-1", false, "pid-as-position", 1, "has process 0 where process 1 belongs")]
    [TestCase("TENTH_PROCESS", "3-2", false, "tenth-process", 10, "(10 processes, 10 references)")]
    [TestCase("EMPTY_PROCESS", "3-1", false, "empty-process", 0, "crash: SIGSEGV")]
    [TestCase("NO_TOTAL", "3-1", false, "no-total", 1, "! " + ReportLabels.Total)]
    [TestCase("TEXT_INPUT", "3-1", false, "text-input", 1, "the input is binary")]
    [TestCase("EXIT_CODE", "3-2", false, "exit-code", 256, "Result: exit code 1")]
    [TestCase("WRONG_TOTAL", "3-1", false, "unexplained", 2, "The total of page faults is 1, and should be 2")]
    [TestCase("WRONG_SECOND_LEVEL_FRAME", "3-2", false, "unexplained", 2, "the frame of page 6 is 2, and should be 3")]
    [TestCase("TABLE_TOO_SMALL", "3-2", false, "unexplained", 1, "Page access 063")]
    [TestCase("SIGNED_COUNT", "3-1", false, "unexplained", 128, "is -128, and should be 128")]
    [TestCase("STOPS_WHEN_FULL", "3-1", true, "stops-when-full", 2, "says that memory has run out")]
    [TestCase("COUNTS_FAILED_ACCESS", "3-2", true, "counts-failed-access", 1, "No Free Frame")]
    [TestCase("MID_WALK", "3-2", true, "mid-walk", 1, "table of root entry 0 is missing")]
    [TestCase("RUNS_ON_AFTER_STOP", "3-1", true, "runs-on-after-stop", 4, "No Free Frame")]
    [TestCase("IGNORES_GEOMETRY", "3-1", true, "unexplained", 7, "is not printed, although an allocation fails")]
    [Sample(5)]
    public async Task A_bug_is_shrunk_saved_and_replayed(
        string fault,
        string part,
        bool header,
        string cause,
        int mostReferences,
        string shown
    )
    {
        var report = Diagnose([
                .. Edition(part, header),
                "--save",
                Scratch["smallest.bin"],
                await Solution.Build(Scratch, part, fault, header),
            ])
            .AssertCauses(cause);

        var shrunk = Workload.Parse(File.ReadAllBytes(Scratch["smallest.bin"]));
        Assert.That(shrunk.ToListing(), Is.EqualTo(report.Input().ToListing()));
        Assert.That(
            (shrunk.Header is not null, Grading.IsGraded(shrunk, Options.Choose(part, Names.Parts))),
            Is.EqualTo((header, true))
        );
        Assert.That(shrunk.Size().References, Is.AtMost(mostReferences));
        Assert.That(report.Prose, Does.Contain(shown));
        await AssertReplays(report);
    }

    [Test]
    public async Task Several_bugs_come_most_basic_first_each_with_its_own_replay_and_a_crash_with_its_line()
    {
        Needs.Sanitizers();
        string source = Solution.Text(faults: "COUNTS_FAILED_ACCESS,EMPTY_PROCESS,DIRTY_HEAP");

        var report = DiagnoseSource(source).AssertCauses("dirty-heap", "empty-process", "counts-failed-access");

        Assert.That(report.Prose, Does.Contain("Once this is the first bug, --save"));

        Assert.That(report.Screen, Does.Contain($"os3.c:{LineOf(source, "p->pages[p->length] = 0")}\n"));
        await AssertReplays(report);
    }

    [TestCase("SIGNED_COUNT", "Where it starts: the input passes if")]
    [TestCase("SIGNED_COUNT,NO_TOTAL", "Where it starts: once the other bugs are fixed, the input passes if")]
    [TestCase(
        "COUNTS_FAILED_ACCESS",
        "this access takes the last frame: [PID 00 REF:036] Page access 001: PF,Allocated Frame 255"
    )]
    public async Task The_screen_says_where_a_bug_starts(string faults, string sentence) =>
        Assert.That(Diagnose(await Solution.Build(Scratch, "3-1", faults)).Prose, Does.Contain(sentence));

    [Test]
    [FullRunOnly]
    public async Task A_program_that_spends_the_budget_keeps_its_verdict_and_gets_one_note()
    {
        string source = With("for (int i = 0; i < 1 << 20; i++) puts(\"error\"); if (m.count == 0) return getchar();");

        var report = Diagnose("--junit", Scratch["out.xml"], await Built(source)).AssertCauses("unexplained");

        Assert.That(
            report.Json["notes"].AsArray().Select(note => (string)note["kind"]),
            Has.One.EqualTo("budget-spent")
        );
        Assert.That(report.Prose, Does.Contain("No cause had been found when the search stopped"));
    }

    [Test]
    public async Task Six_bugs_are_all_named_within_70_lines()
    {
        var report = Diagnose(
            await Solution.Build(
                Scratch,
                "3-1",
                "NO_TOTAL,ROOT_FRAMES,PID_AS_POSITION,TENTH_PROCESS,EMPTY_PROCESS,STOPS_WHEN_FULL"
            )
        );

        Assert.That(
            report.Causes,
            Is.EquivalentTo([
                "no-total",
                "root-frames",
                "pid-as-position",
                "tenth-process",
                "empty-process",
                "stops-when-full",
            ])
        );
        Assert.That(
            report.Screen,
            Does.Contain("Bug 6 of 6: stops-when-full").And.Contain("no room for the inputs of")
        );
        Assert.That(report.Screen.Count(letter => letter == '\n'), Is.AtMost(70));
    }

    [TestCase(
        "pid-as-position",
        "memset(m.memory, 0, (size_t)m.frames * m.page_size);",
        ";",
        "p->root = m.next_frame;",
        "memset(table_at(m.next_frame), 0, 256); p->root = 8 * p->pid;"
    )]
    [TestCase("tenth-process", "p->length = record[1];", "p->length = record[1]; if (p->pid >= 9) abort();")]
    [TestCase(
        "text-input",
        "fread(p->pages, p->length, 1, in) != 1",
        "({ for (int i = 0; i < p->length; i++) fscanf(in, \" %c\", p->pages + i); 0; })",
        "= record[1];",
        "= record[1] & 255;"
    )]
    [TestCase(
        "freed-memory",
        Start,
        "int *volatile one = malloc(4000); malloc(9); one[99] = 0; free(one); if (one[99]) return 0;\n" + Start
    )]
    [TestCase("other-course", "    load(in);", "load(in); puts(\"[PAGE] 017 -> [FRAME] 024\");")]
    [TestCase("unexplained", "p->pid, p->frames,", "p->pid & 3, p->frames,")]
    [TestCase("unexplained", ": page->frame,", ": page->frame + 1,")]
    [TestCase("wrong-text", "\"" + ReportLabels.Total, "\"Sum:")]
    [TestCase(
        "unexplained",
        "if (turn >= p->length)\n                continue;",
        "if (turn >= p->length)\n                return 1;"
    )]
    [TestCase("crash", "m.count++;", "if (++m.count > 8) abort();")]
    [Sample(3)]
    public async Task A_root_is_told_from_what_looks_like_it(string cause, params string[] changes)
    {
        Needs.Glibc();

        Assert.That(Diagnose(await Built(Changed(changes))).Causes.Distinct(), Is.EqualTo([cause]));
    }

    [TestCase("int *junk = malloc(4);")]
    [TestCase("int local[1], *volatile junk = local;")]
    [Sample]
    public void Our_own_fill_is_a_fact_in_a_number_that_is_wrong_without_it_too(string declaration)
    {
        Needs.Glibc();
        Needs.StackFill();

        var report = DiagnoseSource(
            Changed("p->length = record[1];", $"p->length = record[1]; {declaration} p->faults = *junk + 1;")
        );

        Assert.That(
            report.AssertCauses("unexplained").Prose,
            Does.Contain("The output changes with uninitialised memory")
        );
    }

    [TestCase("3-2", false, "--part 3-1", "with --part 3-2.")]
    [TestCase("3-1", true, "--part 3-1", "with --part 3-1 --header.")]
    [TestCase("3-1", false, "--part 3-2 --header", "with --part 3-1 --no-header.")]
    [Sample]
    public async Task A_program_for_another_form_of_the_assignment_is_told_which_and_its_other_bugs_too(
        string part,
        bool header,
        string args,
        string advice
    )
    {
        Needs.AddressSpaceLimit();
        string program = await Solution.Build(Scratch, part, "COUNTS_FAILED_ACCESS", header);

        // The wrong form of input can send the program anywhere, so the shell limits its time and memory.
        var report = Diagnose([
            .. args.Split(' '),
            "--",
            Needs.Shell,
            "-c",
            "ulimit -v 50000; ulimit -t 1; exec \"$0\"",
            program,
        ]);

        Assert.That(report.AssertCauses("wrong-variant", "counts-failed-access").Prose, Does.Contain(advice));
    }

    [Test]
    public async Task A_program_that_has_read_its_input_is_given_no_other_form_of_it()
    {
        string program = await Solution.Build(Scratch, "3-1", "MISSPELT");
        string inputs = Directory.CreateDirectory(Scratch["inputs"]).FullName;

        Diagnose("--", Needs.Shell, "-c", "tee \"$(mktemp \"$1/XXXXXX\")\" | \"$0\"", program, inputs)
            .AssertCauses("wrong-text");

        Assert.That(
            Directory.GetFiles(inputs).Select(path => Workload.Parse(File.ReadAllBytes(path)).Header),
            Is.Not.Empty.And.All.Null
        );
    }

    private static string[] Edition(string part, bool header) =>
        header ? ["--part", part, "--header"] : ["--part", part];
}
