using System.Text.RegularExpressions;
using PagingSim.Tests.Support;

namespace PagingSim.Tests.Checker.Diagnosing;

/// <summary>With several bugs in a program, the screen must not show one bug's evidence under another.</summary>
[Parallelizable(ParallelScope.Children)]
[Category("External")]
public class SeveralBugsTests : ProgramTest
{
    [Test]
    [FullRunOnly]
    public void A_memory_error_lists_only_the_cases_that_it_touches([Values(256, 320)] int bytes)
    {
        Needs.Sanitizers();
        string source = Solution.Text(faults: "NO_TOTAL").Replace("(size_t)m.frames * m.page_size", $"{bytes}");

        var bugs = DiagnoseSource(source).Json["faults"].AsArray();

        // A root table takes 256 bytes, so only a second process overruns.
        var ofTheError = bugs.Single(bug => (string)bug["cause"] == "memory-error")["cases"].AsArray();
        var processes = ofTheError.Select(name => Repository.Workload((string)name).Processes.Length);
        Assert.That(processes, Is.Not.Empty.And.All.GreaterThan(1));
    }

    [Test]
    public async Task The_line_under_a_missing_total_is_the_total()
    {
        var report = Diagnose(await Solution.Build(Scratch, "3-1", "NO_TOTAL,ROOT_FRAMES"))
            .AssertCauses("no-total", "root-frames");

        var bug = report.Json["faults"][0];
        Assert.That((string)bug["expected"], Does.StartWith(ReportLabels.Total));
        Assert.That((string)bug["printed"], Is.Empty);
    }

    [Test]
    public async Task The_last_line_says_which_bug_hides_the_later_steps()
    {
        var report = Diagnose(await Solution.Build(Scratch, "3-1", "ROOT_FRAMES,TABLE_TOO_SMALL"));

        Assert.That(report.Prose, Does.Contain("The later steps are not examined until bug 2 is fixed too."));
    }

    [Test]
    public async Task The_line_under_extra_lines_is_the_extra_one()
    {
        string source = Changed(
            "FAULTS NONE",
            "FAULTS ROOT_FRAMES",
            "    return HAS(EXIT_CODE)",
            "    puts(\"bye\");\n    return HAS(EXIT_CODE)"
        );

        var report = Diagnose(await Built(source)).AssertCauses("extra-lines", "root-frames");

        Assert.That((string)report.Json["faults"][0]["printed"], Is.EqualTo("bye"));
    }

    [TestCase("pid %d page %d frame %d", "lines that do not match any line of the report's format")]
    [TestCase("[PID %02d REF:000] Page access %03d: Frame %03d", "lines like the handout's trace. The judge rejects")]
    public async Task The_facts_have_one_of_each_kind_of_difference(string format, string otherLines)
    {
        string source = Changed(
            "#define PART 1",
            "#define PART 2",
            "    e->references++;",
            $"    printf(\"{format}\\n\", p->pid, page, e->frame);\n    e->references++;",
            "    p->frames++;",
            "    p->frames += 2;",
            "print_pages(out, e->frame, i * entries_per_frame(), entries_per_frame());",
            ""
        );

        Assert.That(
            Diagnose("--part", "3-2", await Built(source)).AssertCauses("unexplained").Prose,
            Does.Contain(otherLines)
                .And.Match("no line in the handout's format has page 5|Page 5 is missing")
                .And.Contain("The count of allocated frames of process 0 is 5, and should be 3")
        );
    }

    [Test]
    public async Task An_unsteady_program_is_shown_a_line_that_differs_between_two_runs()
    {
        Needs.Linux();

        // A process's number stands in for an address, which does not change where addresses are not randomised.
        string source = Changed(
            "    e->references++;",
            "    e->references += 2;",
            "    return HAS(EXIT_CODE)",
            "    int getpid(void);\n    printf(\"at %x\\n\", getpid());\n    return HAS(EXIT_CODE)"
        );

        string screen = Diagnose(await Built(source)).AssertCauses("unsteady").Screen;

        var shown = Regex.Match(
            screen,
            @"differ at line 4 of the output:\n  one run   (at \w+)\n  another   (at \w+)\n"
        );
        Assert.That(shown.Groups[1].Value, Is.Not.Empty.And.Not.EqualTo(shown.Groups[2].Value), screen);
        Assert.That(screen, Does.Not.Contain("expected  "));
    }

    [Test]
    public async Task Ending_quietly_after_the_round_that_fills_memory_is_stopping_when_full(
        [Values("3-1", "3-2")] string part
    )
    {
        string source = Solution
            .Text(part)
            .Replace("busy = 1; busy; turn++", "busy = 1; busy && m.next_frame < m.frames; turn++");

        Diagnose("--part", part, await Built(source)).AssertCauses("stops-when-full");
    }
}
