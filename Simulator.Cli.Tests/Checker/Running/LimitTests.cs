using PagingSim.Tests.Support;

namespace PagingSim.Tests.Checker.Running;

/// <summary>We run as the judge does.</summary>
[Parallelizable(ParallelScope.Children)]
[Category("External")]
public class LimitTests : ProgramTest
{
    [Test]
    public async Task A_local_array_of_16_MiB_passes() =>
        Diagnose(await Built(With("volatile char big[16 << 20]; big[0] = 0;"))).AssertCauses();

    [TestCase(1 << 20)]
    [TestCase((1 << 20) + 1, "stderr-limit")]
    public async Task Standard_error_may_hold_1_MiB(int bytes, params string[] causes)
    {
        // Only on the handout's example, as a mebibyte in every run would take seconds.
        string noise =
            $"static char noise[{bytes}]; if (m.count == 2 && m.processes[0].length == 8) fwrite(noise, 1, sizeof noise, stderr);";

        var report = Diagnose(await Built(Changed(Start, $"{Start} {noise}"))).AssertCauses(causes);

        Assert.That(
            report.Prose.Contains("1 MiB to stderr, which is the judge's limit", StringComparison.Ordinal),
            Is.EqualTo(causes.Length > 0)
        );
    }

    // Each has a bound of its own, at 900 MiB.
    [TestCase("memset(malloc(900 << 20), 1, 900 << 20);", "", "stopped at the memory limit of 16 MiB")]
    [TestCase(
        "for (int i = 0; i < 900; i++) memset(malloc(1 << 20), 1, 1 << 20);",
        "",
        "stopped at the memory limit of 16 MiB"
    )]
    [TestCase(
        "deeper(900 << 10);",
        "int deeper(int n) { volatile char pad[1000] = {0}; return n ? deeper(n - 1) + pad[0] : 0; }",
        "stack grew to the memory limit"
    )]
    [Sample]
    public async Task A_program_is_stopped_at_the_memory_limit_and_is_not_told_to_take_longer(
        string statements,
        string functions,
        string explanation
    )
    {
        // The replay line bounds the program's memory with it.
        Needs.AddressSpaceLimit();

        var report = Diagnose("--memory", "16", await Built(With(statements, functions))).AssertCauses("memory-limit");

        Assert.That(
            report.Prose,
            Does.Contain("Result: memory limit").And.Contain(explanation).And.Not.Contain("--timeout")
        );
        await AssertReplays(report);
    }

    [Test]
    public async Task Memory_that_is_reserved_and_never_used_does_not_count()
    {
        Needs.Glibc();

        var report = Diagnose("--memory", "16", await Built(With("void *volatile spare = malloc(900 << 20);")));

        Assert.That(report.AssertCauses().Screen, Does.Contain("reserves too much to fill"));
    }

    [Test]
    public async Task A_file_of_a_fixed_name_disturbs_no_other_case_and_leaves_no_litter()
    {
        Scratch.Write(
            "os3.c",
            Changed(
                Start,
                "FILE *copy = fopen(\"input.tmp\", \"ab+\");\nfor (int c; (c = getchar()) != EOF;) fputc(c, copy);\nrewind(copy);\nint fits = simulate(copy, stdout);"
            )
        );

        Assert.That(
            (await Check("--jobs", "4", "os3.c")).AssertExit(0).Output,
            Does.Contain("the judge refuses this call of fopen")
        );
        Assert.That(Scratch.FileNames, Is.EqualTo(["os3.c"]));
    }

    [Test]
    public async Task Reading_the_input_twice_fails_and_so_does_the_replay()
    {
        var report = Diagnose(await Built(With("while (getchar() != EOF) {} rewind(stdin);")))
            .AssertCauses("seeks-input");

        Assert.That(report.Prose, Does.Contain("the input is a pipe"));
        await AssertReplays(report);
    }

    [Test]
    public async Task One_stall_passes_with_a_note()
    {
        string program = await Solution.Build(Scratch, "3-1");

        var report = Diagnose(
                "--timeout",
                "0.5",
                "--",
                Needs.Shell,
                "-c",
                "mkdir \"$0.once\" 2>&- && exec sleep 20; exec \"$0\"",
                program
            )
            .AssertCauses();

        Assert.That(report.Screen, Does.Contain("Note: a run stalled"));
    }

    [Test]
    public async Task A_wrong_output_that_does_not_repeat_is_unsteady() =>
        Diagnose(
                "--",
                Needs.Shell,
                "-c",
                "mkdir \"$0.once\" 2>&- && echo oops; exec \"$0\"",
                await Solution.Build(Scratch, "3-1")
            )
            .AssertCauses("unsteady");

    [Test]
    public async Task One_job_runs_one_program_at_a_time() =>
        Diagnose(
                "--jobs",
                "1",
                "--",
                Needs.Shell,
                "-c",
                "mkdir \"$0.busy\" || exit 9; \"$0\"; rmdir \"$0.busy\"",
                await Solution.Build(Scratch, "3-1")
            )
            .AssertCauses();
}
