using PagingSim.Generator.Model;

namespace PagingSim.Bench;

/// <summary>The library in process, against the C solution.</summary>
internal static class LibraryBenchmark
{
    public static async IAsyncEnumerable<Figure> Measure(Workshop workshop)
    {
        foreach (var (name, part) in Names.Parts)
        {
            string solution = await workshop.Compile(
                $"solution-{name}.so",
                "-shared",
                "-fPIC",
                "-fno-semantic-interposition",
                $"-DPART={name[^1]}",
                Workshop.Solution,
                "bench/Runner/simulate_bytes.c"
            );
            var times = new ReportRace(part, solution).Run();
            yield return new Figure(
                $"Library, part {name} / C solution",
                times.Library,
                times.Solution,
                "µs",
                MostRatio: 1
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
