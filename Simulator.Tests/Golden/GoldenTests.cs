using NUnit.Framework.Internal;
using PagingSim.Generator.Commands;
using PagingSim.Generator.Fixtures;
using PagingSim.Generator.Model;
using PagingSim.Shell.Errors;
using PagingSim.Tests.Snapshots;
using PagingSim.Tests.Support;

namespace PagingSim.Tests.Golden;

/// <summary>These run first. Nearly every other test rests on the simulator, so a failure here ends the run.</summary>
[Category("Golden")]
public class GoldenTests
{
    private const int MostDiffs = 3;

    private int failures;

    private static IEnumerable<TestCaseData> Cases =>
        FindManifestProblem() is null
            ? Repository.Cases.Select(pair =>
                new TestCaseData(pair.Fixture, pair.Part).SetArgDisplayNames(pair.Fixture.Name, pair.Part.Name())
            )
            : [];

    [OneTimeTearDown]
    public void EndTheRunIfAnyFailed()
    {
        if (failures > 0)
        {
            EndTheRun();
        }
    }

    [Test]
    public void The_manifest_can_be_read()
    {
        if (FindManifestProblem() is { } problem)
        {
            Mismatch.Fail(problem);
            EndTheRun();
        }
    }

    [TestCaseSource(nameof(Cases))]
    public async Task Matches_its_snapshot(object fixture, Part part)
    {
        if (await FindProblem((Fixture)fixture, part) is not { } problem)
        {
            return;
        }

        failures++;
        if (failures == 1)
        {
            problem += "\nThe other tests depend on the simulator, and do not run until the golden cases pass.";
        }

        Mismatch.Fail(failures <= MostDiffs ? problem : problem.Split('\n')[0]);
    }

    /// <summary>
    /// The failures above can fill many screens, so the last one sums them up as <c>review</c> does. NUnit runs a
    /// fixture's tests in the order of their names.
    /// </summary>
    [Test]
    public void What_changed()
    {
        if (FindSummary() is { } summary)
        {
            failures++;
            Mismatch.Fail($"\n{summary}");
        }
    }

    private static string FindSummary()
    {
        try
        {
            return Approval.FromEnvironment.Refusal ?? ChangeSummary.Of(Repository.FixtureFolder);
        }
        catch (UserError error)
        {
            return error.Message;
        }
    }

    private static void EndTheRun() =>
        TestExecutionContext.CurrentContext.ExecutionStatus = TestExecutionStatus.StopRequested;

    private static string FindManifestProblem()
    {
        try
        {
            return Repository.Fixtures.Count > 0 ? null : "The manifest has no fixtures.";
        }
        catch (UserError error)
        {
            return error.Message;
        }
        catch (TimeoutException error)
        {
            return $"Reading the manifest's workloads does not end: {error.Message}.";
        }
    }

    private async Task<string> FindProblem(Fixture fixture, Part part)
    {
        string path = Repository.Shorten(Repository.Bin(fixture.Name));
        if (Repository.FixtureFolder.FindDrift(fixture) is { } drift)
        {
            return $"{(drift with { Path = path }).Problem}. To write it: {InventoryTests.Regenerate}";
        }

        Output output;
        try
        {
            output = Watchdog.Standard.Run(() => Simulate(fixture, part));
        }
        catch (TimeoutException error)
        {
            EndTheRun();
            return $"The simulator does not end on {path} in part {part.Name()}: {error.Message}.";
        }
        catch (UserError error)
        {
            return error.Message;
        }
        catch (Exception error)
        {
            return $"The simulator fails on {path} in part {part.Name()}: {error}";
        }

        var snapshot = new Snapshot(Repository.PathOf("snapshots", part.Name()), fixture.Name);
        if (await snapshot.FindMismatch(output.Trace) is { } mismatch)
        {
            return failures == 0 ? $"{mismatch}\n{GeneratorRoot.NextSteps}" : mismatch;
        }

        if (output.Ending != fixture.EndingIn(part))
        {
            return $"{path} ends with {output.Ending.Name()}, and the manifest declares {fixture.EndingIn(part).Name()}.\n"
                + GeneratorRoot.AdviceOnEndings([fixture]);
        }

        bool endsWithTheReport = output.Trace.EndsWith(
            $"Start() end\n{output.UntracedReport}",
            StringComparison.Ordinal
        );
        return endsWithTheReport ? null : $"{path} gives another report when it is not traced.";
    }

    private static Output Simulate(Fixture fixture, Part part)
    {
        // Verify would read a snapshot of any size.
        SnapshotLimit.Read(new GoldenCase(fixture, part).VerifiedPath(Repository.PathOf("snapshots")));
        var workload = Repository.Workload(fixture.Name);
        var run = Simulation.Trace(workload, part);
        return new Output(
            SnapshotLimit.Require($"The trace of {fixture.Name}", TraceWriter.Write(run)),
            run.Result.Ending,
            ReportWriter.Write(Simulation.Run(workload, part))
        );
    }

    private sealed record Output(string Trace, Ending Ending, string UntracedReport);
}
