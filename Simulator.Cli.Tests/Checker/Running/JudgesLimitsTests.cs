using PagingSim.Tests.Cli.Grade;
using PagingSim.Tests.Support;

namespace PagingSim.Tests.Checker.Running;

/// <summary>Memory counts as on the judge, and a limit of our own is never the program's fault.</summary>
[Category("External")]
[Platform("Linux")]
[Parallelizable(ParallelScope.Children)]
public class JudgesLimitsTests : ProgramTest
{
    private const string LargeLocal = "volatile char large[20 << 20]; large[0] = 1;";

    [TestCase("", "int spare[10][50000000];", "The variable 'spare' takes 1907 MiB.")]
    [TestCase(
        "char *volatile spare = calloc(600, 1 << 20); if (!spare) return 1; free(spare);",
        "",
        "give to malloc and calloc"
    )]
    public void Memory_that_is_reserved_and_never_used_counts(string statements, string variables, string fact)
    {
        var report = DiagnoseSource(With(statements, variables)).AssertCauses("memory-limit");

        Assert.That(report.Prose, Does.Contain("reserves more than the memory limit of 512 MiB").And.Contain(fact));
    }

    [Test]
    public void Less_than_the_limit_may_be_reserved() =>
        DiagnoseSource(With("", "int spare[100000000];")).AssertCauses();

    [Test]
    public async Task A_ready_program_may_reserve_more() =>
        Diagnose(await Built(With("", "int spare[10][50000000];"))).AssertCauses();

    [Test]
    public async Task A_stack_that_we_cannot_give_is_said_and_no_program_is_blamed()
    {
        Scratch.Write("class/209900001-3-1.c", With(LargeLocal));
        Scratch.Write("class/209900002-3-1.c", Solution.Text(faults: "EMPTY_PROCESS"));

        var check = await Shell("ulimit -s 10240; pagingsim check class/209900001-3-1.c");
        var grade = await Shell("ulimit -s 10240; pagingsim grade class --output out --no-sandbox");

        check.AssertRefused("this shell limits the stack to 10 MiB");
        Assert.That(grade.AssertExit(0).Output, Does.Contain("Needing a look: 1").And.Contain("only 10 MiB of stack"));
        Assert.That(Sheet.Read(Scratch["out"]).Select(row => row["result_3_1"]), Is.EqualTo(["unreadable", "fail"]));
    }

    [Test]
    public void The_search_for_causes_stops_when_a_slow_program_has_used_five_time_limits()
    {
        const string TakesATenthOfASecond = "while (clock() < CLOCKS_PER_SEC / 10) {}";
        string source =
            "#include <time.h>\n#define FAULTS WRONG_TOTAL\n"
            + With(TakesATenthOfASecond).Replace("#define FAULTS NONE", "");
        Scratch.Write("cases/test3.bin", Repository.Workload("test3").ToBinary());
        Scratch.Write("cases/result3.txt", Repository.ApprovedReport("test3", Part.Flat));

        var report = DiagnoseSource(source, "--timeout", "0.2", "--cases", Scratch["cases"]);

        report.Outcome.AssertExit(1);
        Assert.That(report.Prose, Does.Contain("had used five time limits"));
    }

    // As with vm.mmap_rnd_bits=32, but at every second start.
    [TestCase("raise(SIGSEGV);", TestName = "A_sanitizer_that_dies_silently_is_started_again")]
    [TestCase(
        """for (int i = 0; i < 400000; i++) fputs("AddressSanitizer:DEADLYSIGNAL\n", stderr); _exit(1);""",
        TestName = "A_sanitizer_that_floods_is_started_again"
    )]
    public void The_search_for_leaks_survives_a_sanitizer_that_fails_to_start(string failure)
    {
        Needs.Sanitizers();
        string mock = $$"""
            #include <signal.h>
            #include <sys/stat.h>
            #include <unistd.h>
            __attribute__((constructor)) static void fail_to_start(void) {
                if (getenv("ASAN_OPTIONS") && mkdir("{{Scratch["started"]}}", 0700) == 0) {
                    signal(SIGSEGV, SIG_DFL);
                    setvbuf(stderr, NULL, _IOFBF, 4096);
                    {{failure}}
                }
                if (getenv("ASAN_OPTIONS")) rmdir("{{Scratch["started"]}}");
            }
            """;
        string source = With("", mock).Replace("FAULTS NONE", "FAULTS LEAKS");

        var report = DiagnoseSource(source, "--jobs", "1", "--random", "0").AssertCauses();

        Assert.That(report.Warnings.Select(warning => warning.Kind), Does.Contain("leak"));
        Assert.That(report.Json["notes"].AsArray(), Is.Empty, report.Screen);
    }

    [Test]
    public async Task A_named_pipe_among_the_cases_is_refused([Values("result3.txt", "test3.bin")] string pipe)
    {
        Scratch.Write("cases/test3.bin", Repository.Workload("test3").ToBinary());
        Scratch.Write("cases/result3.txt", Repository.ApprovedReport("test3", Part.Flat));

        var outcome = await Shell($"rm cases/{pipe}; mkfifo cases/{pipe}; pagingsim check --cases cases true");

        outcome.AssertRefused($"{pipe}: this is not a regular file");
    }

    [Test]
    public async Task A_class_of_the_other_edition_is_told_the_option()
    {
        Scratch.Write("class/209900001-3-1.c", "#define HEADER 1\n" + Solution.Text());

        var outcome = await Shell("pagingsim grade class --output out --no-sandbox");

        Assert.That(outcome.Output, Does.Contain("--recheck --header").And.Not.Contain("swapped"));
    }
}
