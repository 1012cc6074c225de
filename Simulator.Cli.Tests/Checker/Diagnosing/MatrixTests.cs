using PagingSim.Checker;
using PagingSim.Checker.Cases;
using PagingSim.Checker.Diagnosing;
using PagingSim.Checker.Running;
using PagingSim.Cli.Results;
using PagingSim.Cli.Wording;
using PagingSim.Generator.Model;
using PagingSim.Shell.Commands;
using PagingSim.Shell.Terminals;
using PagingSim.Tests.Support;

namespace PagingSim.Tests.Checker.Diagnosing;

/// <summary>
/// Holds each fault of our two solutions, and pairs of them, to exactly the right causes. The usual run takes the first single
/// faults, each in one form. The full run takes them all, in both solutions and both parts.
/// </summary>
[Parallelizable(ParallelScope.Children)]
[Category("External")]
public class MatrixTests : ToolTest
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
        "STOPS_WHEN_FULL hides COUNTS_FAILED_ACCESS in linked 3-1",
    ];

    // The faults that show at the first step, at the second and at the third. The rest show in corners.
    private static readonly string[][] BasicSteps =
    [
        [
            "DIRTY_HEAP",
            "DIRTY_STACK",
            "ROOT_FRAMES",
            "NO_TOTAL",
            "EXTRA_LINES",
            "WRONG_VARIANT",
            "TEXT_INPUT",
            "EXIT_CODE in linked",
            "MISSPELT",
            "TABLE_FAULTS_UNCOUNTED",
        ],
        ["TABLE_TOO_SMALL"],
        ["WRONG_TOTAL in solution"],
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
        foreach (var (index, faults) in singles.Concat(pairs).Index())
        {
            (string Name, string Part)[] all =
            [
                ("solution", "3-1"),
                ("linked", "3-2"),
                ("solution", "3-2"),
                ("linked", "3-1"),
            ];
            bool needsTwoLevels = faults.Intersect(["MID_WALK", "TABLE_FAULTS_UNCOUNTED"]).Any();
            var possible = all.Where(form => form.Part == "3-2" || !needsTwoLevels).ToList();
            foreach (var (name, part) in SampleAttribute.IsFullRun ? possible : [possible[index % possible.Count]])
            {
                yield return new TestCaseData(name, part, string.Join(',', faults.DefaultIfEmpty("NONE")));
            }
        }
    }

    [TestCaseSource(nameof(Programs))]
    [Sample(12)]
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

        var variant = new Variant(Options.Choose(asked, Names.Parts), HasHeader: false);
        var request = new CheckRequest([program], Scratch.Folder, variant, BuiltInCases.For(variant));
        using var limiter = new JobLimiter(Environment.ProcessorCount);

        var result = await ProgramChecker.Run(request, limiter, CancellationToken.None);

        string screen = new CheckScreen(result, new PageStyle(Phrasebook.English, Style.Plain)).Write();
        var visible = made.Except(["NONE"]).Where(fault => !made.Any(other => Hides(other, fault, $"{name} {part}")));
        Assert.That(
            result.Bugs.Select(bug => bug.Cause),
            Is.EquivalentTo(Examined([.. visible], name).Select(CauseOf)),
            screen
        );
        Assert.That(screen.Count(letter => letter == '\n'), Is.AtMost(70));
        Assert.That(result.Diagnosis.Budget.Used, Is.LessThan(Budget.Whole / 2));
    }

    private static bool Hides(string first, string second, string program) =>
        Hidden.Any(rule => $"{first} hides {second} in {program}".StartsWith(rule, StringComparison.Ordinal));

    /// <summary>An unexplained bug in a basic step ends the diagnosis there.</summary>
    private static IEnumerable<string> Examined(string[] faults, string name)
    {
        int StepOf(string fault) =>
            BasicSteps.TakeWhile(step => !step.Contains(fault) && !step.Contains($"{fault} in {name}")).Count();
        if (
            faults.FirstOrDefault(fault => CauseOf(fault) == "unexplained" && StepOf(fault) < BasicSteps.Length)
            is not { } blocker
        )
        {
            return faults;
        }

        // That a program reads digits is seen directly, and is then the bug of its step.
        return StepOf(blocker) == 0 && faults.Contains("TEXT_INPUT")
            ? ["TEXT_INPUT"]
            : faults.Where(fault => fault == blocker || StepOf(fault) < StepOf(blocker));
    }

    private static string CauseOf(string fault) =>
        fault switch
        {
            "MISSPELT" => "wrong-text",
            _ when Unlisted.Contains(fault) => "unexplained",
            _ => fault.ToLowerInvariant().Replace('_', '-'),
        };
}
