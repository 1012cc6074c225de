using PagingSim.Checker.Judging;
using PagingSim.Cli.Results;
using PagingSim.Cli.Wording;
using PagingSim.Shell.Terminals;
using PagingSim.Tests.Handout;
using PagingSim.Tests.Support;

namespace PagingSim.Tests.Checker.Judging;

/// <summary>We must forgive exactly what DMOJ's standard checker forgives.</summary>
public class ComparisonTests
{
    private const string Report = "a b\nc\n";

    [TestCase("  a \t b  \nc \n")]
    [TestCase("\n\na b\n \n\nc\n\n")]
    [TestCase("a b\r\nc\r\n")]
    [TestCase("a b\nc")]
    public void Spacing_and_line_ends_do_not_count(string output) =>
        Assert.That(Difference.Find(Report, OutputLines.All(output)), Is.Null);

    [TestCase("a b c\n", 1, "a b", "a b c")]
    [TestCase("ab\nc\n", 1, "a b", "ab")]
    [TestCase("a b\n\nC\n", 3, "c", "C")]
    [TestCase("\uFEFFa b\nc\n", 1, "a b", "\uFEFFa b")]
    [TestCase("a\u00A0b\nc\n", 1, "a b", "a\u00A0b")]
    [TestCase("a b\n", 2, "c", null)]
    [TestCase("a b\nc\nd\n", 3, null, "d")]
    public void Anything_else_does(string output, int line, string expected, string actual)
    {
        var difference = Difference.Find(Report, OutputLines.All(output));

        Assert.That(
            (difference.LineNumber, difference.Expected, difference.Actual),
            Is.EqualTo((line, expected, actual))
        );
    }

    [Test]
    public void Ignoring_the_trace_leaves_exactly_the_report()
    {
        foreach (var (fixture, part) in Repository.Cases)
        {
            var run = Simulation.Trace(fixture.Workload, part);
            string trace = TraceWriter
                .Write(run)
                .Replace("PF,No Free Frame\nStart() end\n", "", StringComparison.Ordinal);

            Assert.That(
                Difference.Find(ReportWriter.Write(run.Result), OutputLines.OfReport(trace)),
                Is.Null,
                fixture.Name
            );
        }
    }

    [TestCase(ReportLabels.Process, $"001 {ReportLabels.Arrow} 002\n{ReportLabels.Process}")]
    [TestCase(ReportLabels.Total, $"{ReportLabels.Total} 1\n{ReportLabels.Total}")]
    [TestCase($"{ReportLabels.Process} 000", $"{ReportLabels.OutOfMemory}\n{ReportLabels.Process} 000")]
    public void Ignoring_the_trace_does_not_forgive_an_extra_line_of_report(string before, string after)
    {
        string output = HandoutExamples.FlatReport.Replace(before, after, StringComparison.Ordinal);

        Assert.That(Difference.Find(HandoutExamples.FlatReport, OutputLines.OfReport(output)), Is.Not.Null);
    }

    [TestCase("007 -> 008 REF=001", "007 -> 001 REF=008", "       ^^^     ^^^")]
    [TestCase("Total: Page Faults=001", "Total: PageFaults=001", "       ^^^^^^^^^^")]
    [TestCase("Out of memory!!", "Out of memory!! now", "               ^^^^")]
    [TestCase("007 -> 008 REF=001", "Total: 001", "^^^^^^^^^^")]
    public void Carets_mark_what_differs(string expected, string actual, string carets) =>
        Assert.That(
            DifferenceLines.Show(new Difference(0, 1, expected, actual), Phrasebook.English, Style.Plain)[2],
            Is.EqualTo(new string(' ', 12) + carets)
        );
}
