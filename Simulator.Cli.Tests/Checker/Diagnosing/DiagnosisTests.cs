using System.Collections.Concurrent;
using PagingSim.Checker.Building;
using PagingSim.Checker.Cases;
using PagingSim.Checker.Diagnosing;
using PagingSim.Checker.Diagnosing.Causes;
using PagingSim.Checker.Judging;
using PagingSim.Checker.Running;
using PagingSim.Generator.Fixtures;
using PagingSim.Generator.Model;
using PagingSim.Tests.Checker.Diagnosing.Mistakes;
using PagingSim.Tests.Snapshots;

namespace PagingSim.Tests.Checker.Diagnosing;

/// <summary>The diagnosis alone, on made-up programs that run in this process.</summary>
[Parallelizable(ParallelScope.Children)]
public class DiagnosisTests
{
    // The accounts name these cases, so they are the tests' own: the staff may rename or remove any fixture.
    private static readonly IReadOnlyList<Fixture> Fixtures = Manifest
        .Load(Path.Join(Accounts.Folder, "cases.json"))
        .Fixtures;

    private static readonly ConcurrentDictionary<Variant, List<Case>> Cases = [];

    // The made-up programs use more patterns than are kept by default.
    static DiagnosisTests() => System.Text.RegularExpressions.Regex.CacheSize = 200;

    private static IEnumerable<TestCaseData> Programs =>
        WrongPrograms.All.Select(row => new TestCaseData(row.Name, row.Program, row.Told).SetArgDisplayNames(row.Name));

    /// <summary>The causes are stated beside each program. The rest of the account is in one approved file.</summary>
    [TestCaseSource(nameof(Programs))]
    public async Task A_program_is_told_exactly_its_bugs(string name, object madeUp, string told)
    {
        var program = (MadeUpProgram)madeUp with { Runs = [] };

        var diagnosis = await Diagnose(program);

        string account = Account(name, program, diagnosis);
        string causes = string.Join(' ', diagnosis.Bugs.Select(bug => $"{bug.Advice}@{bug.Step?.Name}"));
        Assert.That(causes.Replace("text-input.mode", "text-input.bytes"), Is.EqualTo(told), account);
        Assert.That(
            diagnosis.Bugs.Select(bug => bug.Cause),
            Is.EqualTo(diagnosis.Bugs.Select(bug => bug.Advice.Split('.')[0]))
        );
        Assert.That(
            diagnosis.Budget.Used,
            Is.LessThan(Budget.Whole * 0.85),
            "The budget must not shape an ordinary account."
        );
        await Accounts.AssertMatches(name, account);
    }

    [Test]
    public void The_right_reading_predicts_the_simulators_report_and_is_read_line_by_line(
        [Values] Part part,
        [Values] bool header
    )
    {
        var variant = new Variant(part, header);
        foreach (var item in BuiltInCases.For(variant).Concat(new RandomCases(30, Seed: 5).For(variant)))
        {
            var result = Simulation.Run(item.Workload, part);
            var kinds = ReportLine.Read(item.Expected).ToLookup(line => line.Kind);
            var tables = result.Processes.SelectMany(process => process.Tables).ToList();

            Assert.That(Prediction.Of(item.Workload, part, new Reading()), Is.EqualTo(item.Expected), item.Label.Name);
            Assert.That(
                Enum.GetValues<LineKind>().Select(kind => kinds[kind].Count()),
                Is.EqualTo([
                    result.IsOutOfMemory ? 1 : 0,
                    result.Processes.Length,
                    part == Part.Flat ? 0 : tables.Count,
                    tables.Sum(table => table.Pages.Length),
                    1,
                    0,
                    0,
                ])
            );
        }
    }

    [Test]
    public void A_steps_inputs_are_graded_and_reach_its_corner_and_no_other([Values] Part part)
    {
        var theory = new Theory(new Variant(part, HasHeader: true), Conditions.Usual);
        foreach (var (step, input) in Step.All.SelectMany(step => step.Inputs(theory), ValueTuple.Create))
        {
            // A machine's number of frames only shows when they run out.
            var reached = Step.All.Where(other =>
                other.IsReachedBy(input, part) && (step, other) != (Step.OtherGeometry, Step.FullMemory)
            );

            Assert.That(Grading.IsGraded(input, part));
            Assert.That(reached, step.IsBasic ? Is.Empty : Is.EqualTo([step]), input.ToListing());
            Assert.That(new TextBytes().Concerns(input, part) && step != Step.OneProcess, Is.False, input.ToListing());
        }
    }

    [TestCase(Part.Flat, "Exact Exact Exact Page Page Page Exact Page")]
    [TestCase(Part.TwoLevel, "Exact Exact Exact Page Page Table MidWalk MidWalk")]
    public void The_inputs_of_full_memory_end_as_they_are_meant_to(Part part, string endings)
    {
        var theory = new Theory(new Variant(part, HasHeader: false), Conditions.Usual);

        Assert.That(
            Step.FullMemory.Inputs(theory).Select(input => $"{Simulation.Run(input, part).Ending}"),
            Is.EqualTo(endings.Split(' '))
        );
        Assert.That(Simulation.Run(Step.Turns.Inputs(theory).Last(), part).Frames, Is.EqualTo(254));
    }

    [Test]
    public Task The_steps_inputs_are_as_approved()
    {
        var theory = new Theory(new Variant(Part.TwoLevel, HasHeader: true), Conditions.Usual);
        var listings = Step.All.SelectMany(
            step => step.Inputs(theory),
            (step, input) => $"{step.Name}: {input.ToListing().TrimEnd().Replace("\n", " / ")}\n"
        );
        return new Snapshot(Accounts.Folder, "steps").AssertMatches(string.Concat(listings));
    }

    [Test]
    public async Task A_case_that_is_ungraded_in_the_part_that_the_program_solves_is_no_further_bug()
    {
        var program = new MadeUpProgram().InTwoLevels.WithHeader with
        {
            Solves = new Variant(Part.Flat, HasHeader: true),
        };
        var item = new Case(new CaseLabel("odd", "", CaseGroup.Corner), Workload.ParseListing("32 256 12\n0 1\n5"), "");

        var diagnosis = await new Diagnosis(
            new Lab(program, new Budget(Limits.Default.Time)),
            Catalogue.Causes,
            new Theory(program.CheckedAs, Conditions.Usual)
        ).Run([item]);

        Assert.That(
            diagnosis.Bugs.Select(bug => (bug.Cause, bug.Cases.Single())),
            Is.EqualTo([("wrong-variant", "odd")])
        );
    }

    internal static async Task<DiagnosisResult> Diagnose(MadeUpProgram program)
    {
        var start = new Theory(program.CheckedAs, Conditions.Usual)
        {
            IgnoresTrace = program.IgnoresTrace,
            RequiresTrace = program.RequiresTrace,
        };
        var lab = new Lab(program, new Budget(Limits.Default.Time));
        List<Case> failed = [];
        foreach (var item in Cases.GetOrAdd(program.CheckedAs, variant => BuiltInCases.From(Fixtures, variant)))
        {
            var run = (await program.Run(item.Workload.ToBinary(), start.Conditions)).Run;
            var verdict = program.RequiresTrace
                ? Verdict.WithTrace(run, item.Expected, Simulation.Trace(item.Workload, program.CheckedAs.Part))
                : Verdict.Of(run, item.Expected, program.IgnoresTrace);
            if (verdict.IsFailure)
            {
                lab.Remember(item.Workload.ToBinary(), start.Conditions, run);
                failed.Add(item);
            }
        }

        program.Runs.Clear();
        return await new Diagnosis(lab, Catalogue.Causes, start).Run(failed);
    }

    private static string Account(string name, MadeUpProgram program, DiagnosisResult diagnosis)
    {
        int builds = program
            .Runs.Select(run => run.Build)
            .Except([new BuildOptions(), Conditions.Sanitized.Build])
            .Count();
        string states = string.Concat(diagnosis.Steps.Select(step => "+!?"[(int)step.State]));
        List<string> lines = [$"# {name}", $"steps {states}, {builds} more builds"];
        foreach (var bug in diagnosis.Bugs)
        {
            var (witness, verdict) = (bug.Witness, bug.Witness.Verdict);
            string input = witness.Workload.ToListing().TrimEnd().Replace("\n", " / ");
            var trace = Simulation.Trace(witness.Workload, witness.Theory.Variant.Part);
            string accesses = string.Join(
                ' ',
                Evidence.For(trace, verdict.Difference).Select(access => $"{access.Pid}.{access.Position}")
            );
            lines.Add($"{bug.Advice}, {bug.Solves.Name}: {string.Join(' ', bug.Cases)}");
            lines.Add($"  input {(input.Length > 80 ? $"{witness.Workload.Size()}" : input)}; accesses {accesses}");
            lines.Add(
                $"  {verdict.Ruling} {witness.Error?.Kind} {witness.Error?.Place.Line}{(witness.NeedsNoFill ? "" : " filled")}{(witness.UsesLargeStack ? " large-stack" : "")}{(witness.IsBehindOthers ? " behind" : "")}".TrimEnd()
            );
            if (verdict.Difference is { } difference)
            {
                lines.Add(
                    $"  line {difference.LineNumber}: {difference.Actual ?? "(none)"} | {difference.Expected ?? "(none)"}"
                );
            }

            lines.AddRange(witness.Facts.Select(fact => $"  - {fact.Kind} {string.Join(", ", fact.Values)}".TrimEnd()));
        }

        return string.Concat(lines.Select(line => line + "\n"));
    }
}
