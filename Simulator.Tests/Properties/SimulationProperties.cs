using PagingSim.Generator.Model;
using PagingSim.Tests.Support;

namespace PagingSim.Tests.Properties;

public class SimulationProperties
{
    [Test]
    public void The_simulator_agrees_with_a_naive_model()
    {
        HashSet<Ending> seen = [];
        Arbitrary.Runs.ForAll(600, run => seen.Add(AssertAgreesWithModel(run.Workload, run.Part)));

        Assert.That(seen, Is.EquivalentTo(Enum.GetValues<Ending>()), "The generator must reach every ending.");
    }

    [Test]
    public void Every_fixture_agrees_with_the_naive_model()
    {
        foreach (var (fixture, part) in Repository.Cases)
        {
            AssertAgreesWithModel(fixture.Workload, part);
        }
    }

    [Test]
    public void The_workload_that_takes_the_most_frames_runs()
    {
        var processes = Enumerable
            .Range(0, 10)
            .Select(pid => new ProcessInput(pid, [.. Enumerable.Range(0, 255).Select(page => (byte)page)]));

        Assert.That(
            Simulation.Run(new Workload(processes, new Geometry(16, 65_536, 256)), Part.Flat).Frames,
            Is.EqualTo(3190)
        );
        Assert.That(
            AssertAgreesWithModel(new Workload(processes, new Geometry(64, 65_536, 256)), Part.TwoLevel),
            Is.EqualTo(Ending.Fits)
        );
    }

    [Test]
    public void No_frame_has_two_owners_and_none_is_skipped() =>
        ForAllRuns(run =>
        {
            var result = run.Result;
            var roots = result
                .Processes.Where(process => process.RootFrame is not null)
                .SelectMany(process => Enumerable.Range(process.RootFrame.Value, RootFrames(run)));
            var leaves = result.Processes.SelectMany(process => process.Tables).ToList();
            var secondLevel = leaves.Where(_ => result.Part == Part.TwoLevel).Select(table => table.Frame);
            var data = leaves.SelectMany(table => table.Pages).Select(page => page.Frame);

            Assert.That(roots.Concat(secondLevel).Concat(data).Order(), Is.EqualTo(Enumerable.Range(0, result.Frames)));
            Assert.That(result.Frames, Is.AtMost(run.Workload.Geometry.Frames));
        });

    [Test]
    public void Allocated_frames_are_root_frames_plus_faults() =>
        ForAllRuns(run =>
        {
            foreach (var process in run.Result.Processes)
            {
                int faults = run
                    .Accesses.Where(access => access.Pid == process.Pid)
                    .Sum(access => access.Steps.Count(step => step.Outcome == StepOutcome.Fault));

                Assert.That(
                    (process.Faults, process.Frames),
                    Is.EqualTo((faults, faults + (process.RootFrame is null ? 0 : RootFrames(run))))
                );
            }
        });

    [Test]
    public void Reference_counts_add_up() =>
        ForAllRuns(run =>
        {
            Assert.That(
                run.Result.Processes.Select(process =>
                    process.Tables.SelectMany(table => table.Pages).Sum(page => page.References)
                ),
                Is.EqualTo(run.Result.Processes.Select(process => process.References))
            );
            Assert.That(
                run.Result.References,
                Is.EqualTo(run.Accesses.Count(access => access.Steps[^1].Frame is not null))
            );
        });

    [Test]
    public void A_run_is_out_of_memory_only_when_it_needs_more_frames_than_there_are() =>
        ForAllRuns(run =>
        {
            var geometry = run.Workload.Geometry;
            int Tables(ProcessInput process) =>
                run.Result.Part == Part.Flat
                    ? 0
                    : process.Pages.DistinctBy(page => page / (geometry.PageSize / 4)).Count();
            int needed = run.Workload.Processes.Sum(process =>
                RootFrames(run) + Tables(process) + process.Pages.Distinct().Count()
            );

            Assert.That(run.Result.IsOutOfMemory, Is.EqualTo(needed > geometry.Frames));
        });

    private static void ForAllRuns(Action<TracedRun> property) =>
        Arbitrary.Runs.ForAll(300, run => property(Simulation.Trace(run.Workload, run.Part)));

    private static int RootFrames(TracedRun run) =>
        run.Result.Part == Part.Flat
            ? (int)Math.Ceiling(run.Workload.Geometry.Pages * 4.0 / run.Workload.Geometry.PageSize)
            : 1;

    private static Ending AssertAgreesWithModel(Workload workload, Part part)
    {
        var model = new NaiveModel(
            workload.Geometry.PageSize,
            workload.Geometry.Frames,
            workload.Geometry.Pages,
            part == Part.TwoLevel
        );
        string expected = model.Run(
            workload.Processes.ToDictionary(process => process.Pid, process => process.Pages.ToArray())
        );
        var run = Simulation.Trace(workload, part);

        Assert.That(TraceWriter.Write(run).Split("load_process() end\n")[1], Is.EqualTo(expected));
        Assert.That(run.Result.Ending.Name(), Is.EqualTo(model.Ending));
        return run.Result.Ending;
    }
}
