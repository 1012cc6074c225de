using PagingSim.Tests.Support;

namespace PagingSim.Tests.Checker.Diagnosing;

/// <summary>
/// Holds each fault of our two solutions, and pairs of them, to exactly the right causes. The usual run takes every single
/// fault once and a sample of the pairs. <c>PAGINGSIM_MATRIX=full</c> takes them all, in both solutions and both parts.
/// </summary>
[Parallelizable(ParallelScope.Children)]
[Category("External")]
public class MatrixTests : ScratchTest
{
    private static readonly string[] Named =
    [
        "PID_AS_POSITION",
        "TENTH_PROCESS",
        "EMPTY_PROCESS",
        "DIRTY_HEAP",
        "DIRTY_STACK",
        "STOPS_WHEN_FULL",
        "COUNTS_FAILED_ACCESS",
        "RUNS_ON_AFTER_STOP",
        "MID_WALK",
        "ROOT_FRAMES",
        "NO_TOTAL",
        "EXTRA_LINES",
        "WRONG_VARIANT",
        "TEXT_INPUT",
        "NO_REPORT_AFTER_STOP",
        "EXIT_CODE",
    ];

    private static readonly string[] Unlisted =
    [
        "WRONG_TOTAL",
        "SIGNED_COUNT",
        "TABLE_TOO_SMALL",
        "TABLE_FAULTS_UNCOUNTED",
        "MISSPELT",
    ];

    // Beside the first fault, the second changes no output of any fixture, or none that the first does not account for.
    private static readonly string[] Hidden =
    [
        "NO_TOTAL hides WRONG_TOTAL",
        "NO_TOTAL hides DIRTY_STACK in solution",
        "NO_REPORT_AFTER_STOP hides COUNTS_FAILED_ACCESS",
        "NO_REPORT_AFTER_STOP hides RUNS_ON_AFTER_STOP",
        "NO_REPORT_AFTER_STOP hides MID_WALK",
        "STOPS_WHEN_FULL hides RUNS_ON_AFTER_STOP in solution",
        "STOPS_WHEN_FULL hides RUNS_ON_AFTER_STOP in linked 3-1",
        "STOPS_WHEN_FULL hides COUNTS_FAILED_ACCESS in linked 3-1",
        "ROOT_FRAMES hides MID_WALK in linked",
        // A real miss: both change the count of faults, and the first is unexplained, so it cannot be set aside.
        "TABLE_FAULTS_UNCOUNTED hides COUNTS_FAILED_ACCESS in linked",
    ];

    private static IEnumerable<TestCaseData> Programs()
    {
        string[][] singles =
        [
            [],
            .. Named.Concat(Unlisted).Select(fault => new[] { fault }),
        ];
        var pairs = Named.SelectMany(
            (first, index) => Named.Skip(index + 1).Concat(Unlisted).Select(second => new[] { first, second })
        );
        bool isFull = Environment.GetEnvironmentVariable("PAGINGSIM_MATRIX") == "full";
        foreach (var (index, faults) in singles.Concat(pairs).Index())
        {
            (string Name, string Part)[] all =
            [
                ("solution", "3-1"),
                ("linked", "3-2"),
                ("solution", "3-2"),
                ("linked", "3-1"),
            ];
            var possible = all.Where(form =>
                    form.Part == "3-2" || !faults.Intersect(["MID_WALK", "TABLE_FAULTS_UNCOUNTED"]).Any()
                )
                .ToList();
            foreach (
                var (name, part) in isFull ? possible
                : faults.Length < 2 || index % 19 == 0 ? [possible[index % possible.Count]]
                : []
            )
            {
                yield return new TestCaseData(name, part, string.Join(',', faults.DefaultIfEmpty("NONE")));
            }
        }
    }

    [TestCaseSource(nameof(Programs))]
    public async Task Exactly_the_true_causes_are_named(string name, string part, string faults)
    {
        Needs.Glibc();
        Needs.StackFill();
        string[] made = faults.Split(',');
        string switches = faults.Replace("WRONG_VARIANT", "NONE", StringComparison.Ordinal);
        string asked = made.Contains("WRONG_VARIANT") ? (part == "3-1" ? "3-2" : "3-1") : part;
        string program = made.Contains("DIRTY_STACK")
            ? Scratch.Write("os3.c", Solution.Text(part, switches, name))
            : await Solution.Build(Scratch, part, switches, name: name);

        var report = Diagnose("--part", asked, program);

        var visible = made.Where(fault =>
            fault != "NONE"
            && !made.Any(other =>
                Hidden.Any(rule => $"{other} hides {fault} in {name} {part}".StartsWith(rule, StringComparison.Ordinal))
            )
        );
        Assert.That(report.Causes, Is.EquivalentTo(visible.Select(CauseOf)), report.Screen);
        Assert.That(report.Screen.Count(letter => letter == '\n'), Is.AtMost(70));
        Assert.That(report.Screen, Does.Not.Contain("not examined"));
    }

    private static string CauseOf(string fault) =>
        Unlisted.Contains(fault) ? "unexplained" : fault.ToLowerInvariant().Replace('_', '-');
}
