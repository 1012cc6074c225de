using PagingSim.Checker.Cases;
using PagingSim.Generator.Model;
using PagingSim.Shell.Commands;
using PagingSim.Tests.Support;

namespace PagingSim.Tests.Checker;

/// <summary>The graded fixtures alone must catch every faulty build of our C solution, and pass the right ones.</summary>
[Parallelizable(ParallelScope.Children)]
[Category("External")]
public class FaultTests : ScratchTest
{
    [Test]
    public async Task The_right_build_passes_the_fixtures_and_random_cases([Values("3-1", "3-2")] string part, [Values] bool header)
    {
        await Solution.Build(Scratch, part, header: header);
        int cases = 200 + Repository.Fixtures.Count(fixture => fixture.IsGraded && (header || fixture.Workload.Header is null));

        var outcome = await Check([.. Edition(part, header), "--random", "200", "--seed", "7", "--save", "smallest.bin", "./a.out"]);

        Assert.That(outcome.AssertExit(0).Output, Does.StartWith("PASS").And.Contain($"{cases} of {cases} cases pass").And.Contain("200 of 200 (--seed 7)"));
        Assert.That(Scratch.FileNames, Is.EqualTo(["a.out"]));
    }

    // On the standard machine, filling memory takes at least 176 references.
    [TestCase("PID_AS_POSITION", "3-1", 1, 0, "gaps in the PIDs")]
    [TestCase("PID_AS_POSITION", "3-2", 1, 0, "gaps in the PIDs")]
    [TestCase("UNZEROED_HEAP", "3-1", 1, 1, "reads heap memory that it never initialised")]
    [TestCase("UNZEROED_HEAP", "3-2", 1, 1, "reads heap memory that it never initialised")]
    [TestCase("STOPS_WHEN_FULL", "3-1", 5, 220, "Only cases that fill memory fail")]
    [TestCase("STOPS_WHEN_FULL", "3-2", 5, 220, "Only cases that fill memory fail")]
    [TestCase("NO_REPORT_AFTER_OOM", "3-1", 9, 185, "Only cases that run out of memory fail")]
    [TestCase("NO_REPORT_AFTER_OOM", "3-2", 4, 221, "Only cases that run out of memory fail")]
    [TestCase("NINE_PROCESSES", "3-1", 10, 1, "Only cases with 10 processes fail")]
    [TestCase("NINE_PROCESSES", "3-2", 10, 1, "Only cases with 10 processes fail")]
    [TestCase("COUNTS_FAILED_ACCESS", "3-1", 9, 185, "PF,No Free Frame")]
    [TestCase("COUNTS_FAILED_ACCESS", "3-2", 4, 221, "PF,No Free Frame")]
    [TestCase("CRASHES_ON_EMPTY", "3-1", 1, 0, "crashed with SIGSEGV")]
    [TestCase("CRASHES_ON_EMPTY", "3-2", 1, 0, "crashed with SIGSEGV")]
    [TestCase("WRONG_TOTAL", "3-1", 2, 1, "expected  Total:")]
    [TestCase("WRONG_TOTAL", "3-2", 2, 1, "expected  Total:")]
    [TestCase("WRONG_SECOND_LEVEL_FRAME", "3-2", 1, 2, "expected  (L2PT)")]
    [TestCase("TABLE_FAULTS_UNCOUNTED", "3-2", 1, 1, "(L1PT) PF,Allocated Frame")]
    [TestCase("TABLE_TOO_SMALL", "3-1", 1, 1, "Page access 063")]
    [TestCase("TABLE_TOO_SMALL", "3-2", 1, 1, "Page access 063")]
    [TestCase("CHECKS_BOTH_FRAMES_FIRST", "3-2", 4, 224, "(L2PT) PF,No Free Frame")]
    [TestCase("OTHERS_GO_ON_AFTER_OOM", "3-1", 5, 219, "Only cases that run out of memory fail")]
    [TestCase("SIGNED_COUNT", "3-1", 1, 128, "REF=-128")]
    [TestCase("EXITS_WITH_1_AFTER_OOM", "3-2", 4, 221, "any exit code but 0")]
    public Task A_fault_is_caught_and_shrunk(string fault, string part, int processes, int references, string explanation) =>
        AssertCaught(fault, part, header: false, processes, references, explanation);

    // With a header, the machine shrinks too.
    [TestCase("STOPS_WHEN_FULL", "3-1", 1, 2, "printed   Out of memory!!")]
    [TestCase("STOPS_WHEN_FULL", "3-2", 1, 2, "printed   Out of memory!!")]
    [TestCase("COUNTS_FAILED_ACCESS", "3-2", 1, 1, "No Free Frame")]
    [TestCase("CHECKS_BOTH_FRAMES_FIRST", "3-2", 1, 1, "(L2PT) PF,No Free Frame")]
    [TestCase("OTHERS_GO_ON_AFTER_OOM", "3-1", 2, 4, "No Free Frame")]
    [TestCase("IGNORES_GEOMETRY", "3-1", 1, 1, "Only cases that run out of memory fail")]
    public Task A_fault_of_the_2025_edition_is_caught_and_shrunk(string fault, string part, int processes, int references, string explanation) =>
        AssertCaught(fault, part, header: true, processes, references, explanation);

    private static string[] Edition(string part, bool header) => header ? ["--part", part, "--header"] : ["--part", part];

    private async Task AssertCaught(string fault, string part, bool header, int processes, int references, string explanation)
    {
        await Solution.Build(Scratch, part, fault, header);

        string output = (await Check([.. Edition(part, header), "--save", "smallest.bin", "./a.out"])).AssertExit(1).Output;

        var shrunk = Workload.Parse(File.ReadAllBytes(Scratch["smallest.bin"]));
        var result = Simulation.Run(shrunk, Options.Choose(part, Names.Parts));
        var replayed = await Shell(output.Split('\n').Single(line => line.StartsWith("Replay: ", StringComparison.Ordinal))["Replay: ".Length..]);
        using (Assert.EnterMultipleScope())
        {
            Assert.That(Case.SizeOf(shrunk), Is.EqualTo((references, processes)));
            Assert.That(Grading.UngradedKind(shrunk, result), Is.Null);
            Assert.That(shrunk.Header is not null, Is.EqualTo(header));
            Assert.That((replayed.Exit, replayed.Output), Is.Not.EqualTo((0, ReportWriter.Write(result))));
            Assert.That(replayed.Exit, Is.Not.AnyOf(2, 126, 127), replayed.Error);
            Assert.That(output, Does.Contain(explanation));
            Assert.That(output.Count(letter => letter == '\n'), Is.AtMost(30), output);
        }
    }
}
