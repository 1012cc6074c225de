using PagingSim.Tests.Support;

namespace PagingSim.Tests.Checker.Diagnosing;

/// <summary>One piece of stray text is one bug.</summary>
[Category("External")]
[Parallelizable(ParallelScope.Children)]
public class StrayTextTests : ProgramTest
{
    private static readonly string[] Texts =
    [
        @"loading\n...",
        @"\033[2J",
        ".",
        "step 1: ",
        @"\033[0m",
        @"done 100%%\r",
        "[3-1] ",
        @"\n> ",
    ];

    // The text is printed in front of each of these statements.
    private static readonly string[] Places =
    [
        Start,
        "    if (fits || !HAS(NO_REPORT_AFTER_STOP))",
        "    return HAS(EXIT_CODE)",
        "        p->root = m.next_frame;",
        "    if (!HAS(NO_TOTAL))",
        "        if (PART == 1)\n",
    ];

    private static IEnumerable<TestCaseData> Strays =>
        Places.SelectMany(_ => Texts, (place, text) => new TestCaseData(place, text));

    [TestCaseSource(nameof(Strays))]
    [Sample(2)]
    public async Task It_is_never_followed_by_a_bug_that_does_not_exist(string place, string text)
    {
        var report = Diagnose(await Built(Changed(place, $"printf(\"{text}\");\n{place}")));

        Assert.That(report.Causes, Has.Length.EqualTo(1), report.Screen);
    }

    [Test]
    public async Task A_third_star_before_every_process_is_wrong_text() =>
        Diagnose(await Built(Changed("** Process", "*** Process"))).AssertCauses("wrong-text");
}
