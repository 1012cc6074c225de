using NUnit.Framework.Internal;
using PagingSim.Cli.Inputs;
using PagingSim.Generator.Fixtures;
using PagingSim.Generator.Model;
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
        Repository.Cases.Select(pair =>
            new TestCaseData(pair.Fixture, pair.Part).SetArgDisplayNames(pair.Fixture.Name, pair.Part.Name())
        );

    [OneTimeTearDown]
    public void EndTheRunIfAnyFailed()
    {
        if (failures > 0)
        {
            TestExecutionContext.CurrentContext.ExecutionStatus = TestExecutionStatus.StopRequested;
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
            problem +=
                $"\nTo see every diff, and accept or reject it: {Approval.Review}"
                + "\nThe other tests rest on the simulator, and do not run until the golden cases pass.";
        }

        Mismatch.Fail(failures <= MostDiffs ? problem : problem.Split('\n')[0]);
    }

    private static async Task<string> FindProblem(Fixture fixture, Part part)
    {
        string path = Repository.Bin(fixture.Name);
        if (!File.Exists(path) || !File.ReadAllBytes(path).SequenceEqual(fixture.Workload.ToBinary()))
        {
            return $"{path} is not what the manifest says. To write it: {InventoryTests.Regenerate}";
        }

        var input = WorkloadFile.Read(path);
        var run = input.Trace(part);
        string trace = TraceWriter.Write(run);
        var snapshot = new Snapshot(Repository.PathOf("snapshots", part.Name()), fixture.Name);
        if (await snapshot.FindMismatch(trace, Approval.FromEnvironment) is { } mismatch)
        {
            return mismatch;
        }

        if (run.Result.Ending != fixture.EndingIn(part))
        {
            return $"{path} ends with {run.Result.Ending.Name()}, and the manifest declares {fixture.EndingIn(part).Name()}.";
        }

        bool endsWithTheReport = trace.EndsWith(
            $"Start() end\n{ReportWriter.Write(input.Run(part))}",
            StringComparison.Ordinal
        );
        return endsWithTheReport ? null : $"{path} gives another report when it is not traced.";
    }
}
