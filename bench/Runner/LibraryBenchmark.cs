using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using PagingSim.Generator.Model;

namespace PagingSim.Bench;

/// <summary>The library in process, against the C solution.</summary>
internal static class LibraryBenchmark
{
    private const int Rounds = 5;

    public static async IAsyncEnumerable<Figure> Measure(Workshop workshop)
    {
        foreach (var (name, part) in Names.Parts)
        {
            ReportBenchmarks.Libraries[part] = await workshop.Compile(
                $"solution-{name}.so",
                "-shared",
                "-fPIC",
                "-fno-semantic-interposition",
                $"-DPART={name[^1]}",
                Workshop.Solution,
                "bench/Runner/simulate_bytes.c"
            );
        }

        // A shared machine's speed drifts, so the two sides take turns, and each counts with its best round.
        var config = DefaultConfig.Instance.WithArtifactsPath(workshop["reports"]);
        for (int round = 1; round <= Rounds; round++)
        {
            config.AddJob(Job.ShortRun.WithToolchain(InProcessEmitToolchain.Instance).WithId($"round {round}"));
        }

        var summary = BenchmarkRunner.Run<ReportBenchmarks>(config);
        foreach (var (name, part) in Names.Parts)
        {
            double Microseconds(string method) =>
                summary
                    .Reports.Where(report =>
                        report.BenchmarkCase.Descriptor.WorkloadMethod.Name == method
                        && part.Equals(report.BenchmarkCase.Parameters[0].Value)
                    )
                    .Min(report => report.ResultStatistics?.Median) / 1000
                ?? throw new InvalidOperationException($"{method} was not measured.");

            yield return new Figure(
                $"Library, part {name} / C solution",
                Microseconds(nameof(ReportBenchmarks.Library)),
                Microseconds(nameof(ReportBenchmarks.C)),
                "µs",
                MostRatio: 0.8
            );
        }

        yield return new Figure(
            "Allocated for 2550 accesses / for 10",
            Allocated(ProcessInput.MaxLength),
            Allocated(1),
            "B",
            MostRatio: 1
        );
    }

    private static long Allocated(int length)
    {
        var workload = new Workload(
            Enumerable.Range(0, 10).Select(pid => new ProcessInput(pid, [.. new byte[length]]))
        );
        Simulation.Run(workload, Part.TwoLevel);
        long before = GC.GetAllocatedBytesForCurrentThread();
        Simulation.Run(workload, Part.TwoLevel);
        return GC.GetAllocatedBytesForCurrentThread() - before;
    }
}
