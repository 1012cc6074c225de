using PagingSim.Tests.Support;

namespace PagingSim.Tests.Cli.Check;

/// <summary>A small report is shown whole, since one line would hide the other bugs on the same input.</summary>
[Parallelizable(ParallelScope.Children)]
[Category("External")]
public class WholeReportTests : ProgramTest
{
    [Test]
    public async Task Eight_lines_where_one_belongs_are_all_shown_and_the_wrong_ones_are_marked()
    {
        var report = Diagnose("--part", "3-2", await WithEveryEntry("3-2"));

        string[] lines = report.Screen.Split("each line that differs:\n")[1].Split('\n');
        string[] right = ReportWriter.Write(Simulation.Run(report.Input(), Part.TwoLevel)).TrimEnd().Split('\n');
        var rows = lines
            .TakeWhile(line => line.StartsWith(' '))
            .Select(line => line[12..])
            .Where(row => !row.Contains('^'));
        var printed = rows.Skip(right.Length).ToLookup(row => row[0], row => row[2..]);
        Assert.That(rows.Take(right.Length), Is.EqualTo(right.Select(line => $"  {line}")));
        Assert.That(printed[' '], Is.EqualTo(right));
        Assert.That(printed['!'], Has.Exactly(7).Items.And.All.StartWith(ReportLabels.LeafEntry));
        Assert.That((string)report.Json["faults"][0]["printed"], Is.EqualTo(printed['!'].First()));
    }

    [Test]
    public async Task A_long_output_is_shown_by_one_line() =>
        Assert.That(
            Diagnose(await WithEveryEntry("3-1")).Screen,
            Does.Contain("At line 2 of the output:").And.Not.Contain("The whole report")
        );

    [Test]
    public async Task Each_of_two_wrong_lines_gets_its_carets()
    {
        string program = await Built(Changed("e->references++;", "", "Total: Allocated", "Total: allocated"));

        Assert.That(Diagnose(program).Screen, Does.Match(@"! 005 .*\n +\^+\n +! Total: allocated .*\n +\^+\n"));
    }

    [Test]
    public async Task A_report_is_not_called_whole_when_ignore_trace_has_dropped_lines_of_it() =>
        Assert.That(
            Diagnose("--ignore-trace", await Built(Changed(ReportLabels.Process, "* Process"))).Screen,
            Does.Contain("of the output:").And.Not.Contain("The whole report")
        );

    private Task<string> WithEveryEntry(string part) =>
        Built(Solution.Text(part).Replace("if (page->valid)", "if (1)"));
}
