using System.Text.RegularExpressions;
using PagingSim.Checker.Cases;
using PagingSim.Checker.Judging;
using PagingSim.Checker.Running;
using PagingSim.Tests.Support;

namespace PagingSim.Tests.Checker.Judging;

/// <summary>What <c>--trace</c> forgives, and what it does not.</summary>
public class TraceRuleTests
{
    private const string FailedAccess = @"^\[.*No Free Frame\n";

    // Two faults and a hit fill the memory, and the last access finds no frame.
    private static readonly Workload RunsOut = Workload.ParseListing("32 10 64\n0 4\n1 2 1 3");

    [Test]
    public void Every_snapshot_passes_and_none_does_with_one_access_changed()
    {
        foreach (var (fixture, part) in Repository.Cases)
        {
            var ours = Simulation.Trace(fixture.Workload, part);
            string snapshot = TraceWriter.Write(ours);
            string changed = new Regex(@"(?<=^\[.*Frame )\d+$", RegexOptions.Multiline).Replace(snapshot, "9999", 1);

            Assert.That(Judge(snapshot, ours), Is.EqualTo(Ruling.Passed), fixture.Name);
            Assert.That(
                Judge(changed, ours),
                Is.EqualTo(ours.Accesses.Any(access => access.IsComplete) ? Ruling.WrongTrace : Ruling.Passed),
                fixture.Name
            );
        }
    }

    [TestCase(FailedAccess, "")]
    [TestCase(FailedAccess, "no frame is left for page 3\n")]
    [TestCase("PF,No Free Frame\nStart.*\n", "")]
    [TestCase("PF,No Free Frame\n", "")]
    [TestCase(@"^(Start.*\n)(Out.*\n)", "$2$1")]
    [TestCase(@"^(load_|Start|[\d ]+$).*\n", "")]
    [TestCase(" ", " \t ")]
    [TestCase("\n", " \r\n\r\n")]
    public void This_is_forgiven(string pattern, string replacement) =>
        Assert.That(JudgeWith(pattern, replacement), Is.EqualTo(Ruling.Passed));

    [TestCase(@"^\[.*: Frame.*\n", "")]
    [TestCase(@"^\[.*: Frame.*\n", "$0$0")]
    [TestCase(@"^(\[.*REF:000.*\n)(.*\n)", "$2$1")]
    [TestCase("PF,Allocated", "PF, Allocated")]
    [TestCase(@"\[PID 00", "[pid 00")]
    [TestCase(FailedAccess, "$0$0")]
    [TestCase(FailedAccess, "$0one more line\n")]
    [TestCase(@"\A([\s\S]*)(^Out[\s\S]*)", "$2\n[PID 00 REF:000]\n")]
    [TestCase(@"\z", "[PID 00 REF:004] Page access 001: Frame 008\n")]
    public void This_is_a_wrong_trace(string pattern, string replacement) =>
        Assert.That(JudgeWith(pattern, replacement), Is.EqualTo(Ruling.WrongTrace));

    [TestCase(@"\A", "debug\n")]
    [TestCase(@"^\[.*REF:001", "7 7\n$0")]
    [TestCase(@"\z", "7 7\n")]
    [TestCase("REF=002", "REF=003")]
    public void The_rest_is_still_held_to_the_report(string pattern, string replacement) =>
        Assert.That(JudgeWith(pattern, replacement), Is.EqualTo(Ruling.WrongReport));

    [Test]
    public void A_run_that_fits_has_no_line_to_spare()
    {
        var ours = Simulation.Trace(WorkloadEdits.Of([5]), Part.Flat);

        Assert.That(
            Judge(Regex.Replace(TraceWriter.Write(ours), @"\[.*\n", "$0$0"), ours),
            Is.EqualTo(Ruling.WrongTrace)
        );
    }

    private static Ruling JudgeWith(string pattern, string replacement)
    {
        var ours = Simulation.Trace(RunsOut, Part.Flat);
        string output = Regex.Replace(TraceWriter.Write(ours), pattern, replacement, RegexOptions.Multiline);
        Assert.That(output, Is.Not.EqualTo(TraceWriter.Write(ours)));
        return Judge(output, ours);
    }

    private static Ruling Judge(string output, TracedRun ours) =>
        Verdict.WithTrace(new Execution(0, output, ""), ReportWriter.Write(ours.Result), ours).Ruling;
}
