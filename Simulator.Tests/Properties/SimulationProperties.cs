using PagingSim.Generator.Model;
using PagingSim.Tests.Snapshots;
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
    public void The_state_after_each_access_has_its_frames_and_the_last_state_is_the_result() =>
        Arbitrary.Runs.ForAll(100, input =>
        {
            var run = Simulation.Trace(input.Workload, input.Part);
            var first = run.Accesses[..(run.Accesses.Length / 2)];
            int faults = first.SelectMany(access => access.Steps).Count(step => step.Outcome == StepOutcome.Fault);

            Assert.That(run.After(first.Length).Frames, Is.EqualTo(run.After(0).Frames + faults));
            Assert.That(ReportWriter.Write(run.After(run.Accesses.Length)), Is.EqualTo(ReportWriter.Write(run.Result)));
            Assert.That(
                run.Accesses.Count(access => !access.IsComplete),
                Is.EqualTo(run.Result.Ending is Ending.Page or Ending.Table or Ending.MidWalk ? 1 : 0)
            );
            Assert.That(() => run.After(run.Accesses.Length + 1), Throws.TypeOf<ArgumentOutOfRangeException>());
        });

    [Test]
    public void Every_fixture_agrees_with_the_naive_model()
    {
        var disagreements = Repository
            .Cases.Select(pair => FindDisagreement(pair.Fixture.Name, pair.Fixture.Workload, pair.Part))
            .OfType<string>()
            .ToList();

        if (disagreements.Count > 0)
        {
            Mismatch.Fail(
                $"{disagreements[0]}\nThey disagree on {disagreements.Count} of {Repository.Cases.Count()} golden cases."
            );
        }
    }

    [Test]
    public void A_disagreement_names_the_input_and_the_part_and_shows_the_diff()
    {
        var workload = Workload.ParseListing("0 1\n5");
        var otherRun = Simulation.Trace(Workload.ParseListing("0 2\n5 5"), Part.TwoLevel);

        Assert.That(
            FindDisagreement("one-page", workload, otherRun),
            Does.StartWith(
                    "The simulator and the naive model disagree on one-page in part 3-2 (- model, + simulator).\n@@ new line 3\n"
                )
                .And.Contain($"\n+ {TraceWriter.WriteLine(otherRun.Accesses[1], Part.TwoLevel)}\n")
        );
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
            Assert.That(run.Result.References, Is.EqualTo(run.Accesses.Count(access => access.IsComplete)));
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
        if (FindDisagreement("this workload", workload, part) is { } disagreement)
        {
            Assert.Fail(Mismatch.ForTheRunner(disagreement));
        }

        return Simulation.Run(workload, part).Ending;
    }

    private static string FindDisagreement(string name, Workload workload, Part part) =>
        FindDisagreement(name, workload, Simulation.Trace(workload, part));

    private static string FindDisagreement(string name, Workload workload, TracedRun run)
    {
        var (geometry, part) = (workload.Geometry, run.Result.Part);
        var model = new NaiveModel(geometry.PageSize, geometry.Frames, geometry.Pages, part == Part.TwoLevel);
        string expected = model.Run(
            workload.Processes.ToDictionary(process => process.Pid, process => process.Pages.ToArray())
        );
        string actual = TraceWriter.Write(run).Split("load_process() end\n")[1];

        string heading = $"The simulator and the naive model disagree on {name} in part {part.Name()}";
        if (actual != expected)
        {
            return $"{heading} (- model, + simulator).\n{Mismatch.Diff(expected, actual)}";
        }

        string ending = run.Result.Ending.Name();
        return ending == model.Ending ? null : $"{heading}: it ends with {ending}, and the model with {model.Ending}.";
    }
}
