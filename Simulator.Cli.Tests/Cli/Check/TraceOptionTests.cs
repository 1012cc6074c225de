using System.Xml.Linq;
using PagingSim.Tests.Support;

namespace PagingSim.Tests.Cli.Check;

[Parallelizable(ParallelScope.Children)]
[Category("External")]
public class TraceOptionTests : ProgramTest
{
    [Test]
    public void A_right_trace_passes_with_a_header_and_random_cases()
    {
        var report = DiagnoseSource(
            $"#define HEADER 1\n{Tracing("e->frame")}",
            "--trace",
            "--header",
            "--random",
            "50",
            "--seed",
            "1"
        );

        Assert.That(report.AssertCauses().Prose, Does.Contain("the judge does not accept a trace"));
        Assert.That((bool)report.Json["trace"]);
    }

    [Test]
    public async Task A_wrong_frame_shows_the_smallest_input_and_the_first_access_that_differs()
    {
        string program = await Built(Tracing("is_hit ? 0 : e->frame"));
        Diagnose("--ignore-trace", program).AssertCauses();

        var report = Diagnose("--trace", "--junit", Scratch["out.xml"], program).AssertCauses("wrong-trace");

        Assert.That(report.Input().ToListing(), Is.EqualTo("0 2\n05 05\n"));
        Assert.That(
            report.Screen,
            Does.Contain(
                "in your trace:\n  expected  [PID 00 REF:001] Page access 005: Frame 008\n"
                    + "  printed   [PID 00 REF:001] Page access 005: Frame 000\n"
            )
        );
        Assert.That((string)report.Json["faults"][0]["result"], Is.EqualTo("wrong trace"));
        Assert.That((string)report.Json["faults"][0]["printed"], Does.EndWith("Frame 000"));
        var failure = XDocument.Load(Scratch["out.xml"]).Descendants("failure").First();
        Assert.That((string)failure.Attribute("type"), Is.EqualTo("wrong-trace"));
        Assert.That(failure.Value, Does.Contain("printed   [PID"));
    }

    [Test]
    public async Task A_program_with_no_trace_is_told_so(
        [Values("NONE", "WRONG_TOTAL,TABLE_FAULTS_UNCOUNTED")] string faults
    ) =>
        Assert.That(
            Diagnose("--trace", "--part", "3-2", await Solution.Build(Scratch, "3-2", faults)).Prose,
            Does.Contain("Standard output has no line that starts with \"[PID\"")
        );

    [Test]
    public async Task A_trace_after_the_report_is_told_so()
    {
        const string LateTrace = """puts("[PID 00 REF:000] Page access 005: PF,Allocated Frame 008");""";

        var report = Diagnose("--trace", await Built(Changed(Start, Start + LateTrace))).AssertCauses("wrong-trace");

        Assert.That(
            report.Prose,
            Does.Contain("printed after the report").And.Not.Contain("first access that differs")
        );
    }

    [Test]
    public void A_result_file_that_is_not_our_report_has_no_trace_to_compare_with()
    {
        Scratch.Write("cases/test3.bin", Repository.Workload("test3").ToBinary());
        Scratch.Write("cases/result3.txt", "Another report\n");

        Tool.Run("check", "--trace", "--cases", Scratch["cases"], "./a.out")
            .AssertRefused("test3.bin: this case is ungraded");
    }

    /// <summary>As in the handout's programs, the access that finds no frame is left in the middle of its line.</summary>
    private static string Tracing(string frame) =>
        Changed(
            "    if (!map(p, e, 1))",
            "    int is_hit = e->valid;\n"
                + "    printf(\"[PID %02d REF:%03d] Page access %03d: \", p->pid, p->references, page);\n"
                + "    if (!map(p, e, 1))",
            "    e->references++;",
            $"    printf(\"%sFrame %03d\\n\", is_hit ? \"\" : \"PF,Allocated \", {frame});\n    e->references++;"
        );
}
