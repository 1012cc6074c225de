using PagingSim.Cli.Inputs;
using PagingSim.Generator.Fixtures;
using PagingSim.Generator.Model;
using PagingSim.Tests.Snapshots;
using PagingSim.Tests.Support;

namespace PagingSim.Tests.Golden;

[Category("Golden")]
[Parallelizable(ParallelScope.Children)]
public class GoldenTests
{
    private static IEnumerable<TestCaseData> Cases =>
        Repository.Fixtures.SelectMany(
            _ => Repository.Parts,
            (fixture, part) => new TestCaseData(fixture, part).SetArgDisplayNames(fixture.Name, part.Name())
        );

    [TestCaseSource(nameof(Cases))]
    public async Task Matches_its_snapshot(object entry, Part part)
    {
        var fixture = (Fixture)entry;
        var input = WorkloadFile.Read(Repository.Bin(fixture.Name));
        var run = input.Trace(part);
        string trace = TraceWriter.Write(run);

        await new Snapshot(Repository.PathOf("snapshots", part.Name()), fixture.Name).AssertMatches(trace);

        Assert.That(
            run.Result.Ending.Name(),
            Is.EqualTo(fixture.EndingIn(part).Name()),
            $"{input.Name} misses the ending that the manifest declares for part {part.Name()}."
        );
        Assert.That(
            trace.EndsWith($"Start() end\n{ReportWriter.Write(input.Run(part))}", StringComparison.Ordinal),
            $"{input.Name} gives another report when it is not traced."
        );
    }
}
