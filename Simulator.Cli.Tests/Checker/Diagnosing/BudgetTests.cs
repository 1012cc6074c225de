using PagingSim.Checker.Building;
using PagingSim.Checker.Cases;
using PagingSim.Checker.Diagnosing;
using PagingSim.Checker.Diagnosing.Causes;
using PagingSim.Checker.Judging;
using PagingSim.Checker.Running;
using PagingSim.Tests.Support;

namespace PagingSim.Tests.Checker.Diagnosing;

/// <summary>Whatever a program does, its diagnosis ends, and what was found by then stands.</summary>
[Parallelizable(ParallelScope.Children)]
public class BudgetTests
{
    private const int Mebibyte = 1 << 20;

    private static readonly MadeUpProgram Right = new();

    [Test]
    [FullRunOnly]
    public async Task A_program_that_floods_every_experiment_is_unexplained_after_a_few_runs()
    {
        string flood = string.Concat(Enumerable.Repeat("error\n", Mebibyte));
        var program = Right.Printing((at, _) => at.Input.ToListing() + flood) with { Runs = [] };

        var diagnosis = await DiagnosisTests.Diagnose(program);

        Assert.That(diagnosis.Budget.IsSpent);
        Assert.That(
            diagnosis.Bugs.Select(bug => (bug.Cause, bug.Advice)),
            Is.EqualTo([("unexplained", Bug.Unfinished)])
        );
        Assert.That(diagnosis.Bugs[0].Cases, Is.Not.Empty);
        Assert.That(diagnosis.Steps.Skip(1).Select(step => step.State), Is.All.EqualTo(StepState.NotExamined));
        Assert.That(program.Runs, Has.Count.AtMost(10));
    }

    [Test]
    public async Task The_bugs_before_the_budget_is_spent_stand_and_the_steps_after_it_are_not_examined()
    {
        var program = Right
            .Misreading(at => at.Input.Renumber())
            .Running(
                (at, run) =>
                    at.Reaches(Step.LargeCounts) ? run with { Output = new string('x', Limits.OutputBytes) } : run
            );

        var diagnosis = await DiagnosisTests.Diagnose(program with { Runs = [] });

        Assert.That(diagnosis.Budget.IsSpent);
        Assert.That(diagnosis.Bugs[0].Cause, Is.EqualTo("pid-as-position"));
        Assert.That(diagnosis.Bugs[^1].Advice, Is.EqualTo(Bug.Unfinished));
        Assert.That(diagnosis.Steps[^1].State, Is.EqualTo(StepState.NotExamined));
    }

    [Test]
    public async Task A_run_that_was_cut_short_is_not_shown_as_a_hang([Values] bool endsInTheWholeTime)
    {
        var lab = new Lab(new SlowProgram(endsInTheWholeTime), new Budget(TimeSpan.FromDays(1)));
        var start = new Theory(Right.CheckedAs, Conditions.Usual);

        var diagnosis = await new Diagnosis(lab, Catalogue.Causes, start).Run([]);

        Assert.That(
            diagnosis.Bugs.Select(bug => bug.Cause),
            endsInTheWholeTime ? Is.Empty : Is.EqualTo(["endless-output"])
        );
    }

    [Test]
    public async Task A_memory_error_on_one_access_gets_its_cases_without_a_run_for_each()
    {
        var program = Right
            .Replacing(@"REF=\d+", "REF=090", at => !at.IsSanitized)
            .Erring(ErrorKind.BlockOverrun, line: 40, _ => true);
        List<Conditions> runs = [];

        var bug = (await DiagnosisTests.Diagnose(program with { Runs = runs })).Bugs.Single();

        Assert.That(bug.Cause, Is.EqualTo("memory-error"));
        Assert.That(runs.Count(run => run.Build.IsSanitized), Is.LessThan(bug.Cases.Count));
    }

    [Test]
    public async Task Time_changes_nothing_until_the_program_has_used_five_time_limits()
    {
        var program = Right.Replacing(@"\d+$", "000", at => at.Reaches(Step.LargeCounts));
        async Task<Budget> BudgetAt(double seconds)
        {
            var timed = program.Running((_, run) => run with { Time = TimeSpan.FromSeconds(seconds) });
            return (await DiagnosisTests.Diagnose(timed with { Runs = [] })).Budget;
        }

        Assert.That((await BudgetAt(0.01)).Used, Is.EqualTo((await BudgetAt(0)).Used));
        Assert.That((await BudgetAt(1.5)).TimeLeft.TotalSeconds, Is.InRange(-1.5, 0));
    }

    [Test]
    public void A_run_costs_more_when_it_prints_more_and_when_it_meets_a_limit()
    {
        static int Price(Execution run)
        {
            var budget = new Budget(Limits.Default.Time);
            budget.PayForRun(run, Conditions.Usual);
            return budget.Used;
        }

        Execution[] runs =
        [
            new(0, "", ""),
            new(0, "", new string('x', Mebibyte)),
            Execution.Stopped(Ruling.TimedOut),
            Execution.Stopped(Ruling.MemoryLimit),
            new(MadeUpProgram.Abort, "", new string('x', Mebibyte)) { WasAbortedLate = true },
        ];

        Assert.That(runs.Select(Price), Is.Ordered.And.Unique);
    }

    [Test]
    public void Of_a_long_output_only_the_ends_and_the_reports_lines_are_kept_with_their_numbers()
    {
        string noise = string.Concat(Enumerable.Repeat("the table after this access is 1 2 3\r\n", 50_000));
        string report = ReportWriter.Write(Simulation.Run(StepInputs.OneAccess().First(), Part.TwoLevel));
        var whole = new Execution(0, $"first\n{noise}{report}{noise}last", "");

        var abridged = KeptOutputs.Abridge(whole);

        var lines = OutputLines.All(abridged.Output).ToList();
        Assert.That(abridged.IsAbridged);
        Assert.That(lines, Has.Count.LessThan(2000));
        Assert.That(
            (lines[0], lines[^1]),
            Is.EqualTo((new OutputLine(1, "first"), OutputLines.All(whole.Output).Last()))
        );
        Assert.That(
            OutputLines.OfReport(abridged.Output),
            Is.EqualTo(OutputLines.OfReport(whole.Output)).And.Not.Empty
        );
    }

    [Test]
    public async Task A_program_that_dumps_its_tables_after_each_access_is_still_told_so()
    {
        var program = Right.Printing(
            (at, report) =>
                string.Concat(Enumerable.Repeat("entry 1: frame 2, valid 0\n", 8 * at.Input.Size().References)) + report
        );

        var diagnosis = await DiagnosisTests.Diagnose(program with { Runs = [] });

        Assert.That(diagnosis.Bugs.Select(bug => bug.Cause), Is.EqualTo(["extra-lines"]));
        Assert.That(diagnosis.Budget.IsSpent, Is.False);
    }

    private sealed class SlowProgram(bool endsInTheWholeTime) : IExperimentRunner
    {
        public async Task<Observation> Run(byte[] input, Conditions conditions)
        {
            bool isSlow = Workload.Parse(input).Processes is [{ Pid: 0, Pages: [StepInputs.PlainPage] }];
            if (isSlow && !conditions.HasWholeTimeLimit)
            {
                return new Observation(Execution.Stopped(Ruling.TimedOut)) { WasCutShort = true };
            }

            return isSlow && !endsInTheWholeTime
                ? new Observation(Execution.Stopped(Ruling.FloodedOutput))
                : await (Right with { Runs = [] }).Run(input, conditions);
        }
    }
}
