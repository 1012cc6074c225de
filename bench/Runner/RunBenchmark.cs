namespace PagingSim.Bench;

/// <summary>The native <c>run</c> as a whole process, where start-up is nearly everything.</summary>
internal static class RunBenchmark
{
    private const int Rounds = 501;
    private const int MostMegabytes = 20;

    public static async IAsyncEnumerable<Figure> Measure(Workshop workshop)
    {
        var costs = await workshop.Time(
            Rounds,
            [await workshop.PublishTool(), "run"],
            [await workshop.PublishNative("bench/Copy", "copy")],
            [await workshop.Compile("solution", Workshop.Solution)]
        );

        yield return new Figure(
            "Native `run` / native .NET copy",
            costs[0].Seconds * 1000,
            costs[1].Seconds * 1000,
            "ms",
            MostRatio: 1.3
        );
        yield return new Figure("Native `run` / C solution", costs[0].Seconds * 1000, costs[2].Seconds * 1000, "ms");
        yield return new Figure(
            "Native `run`, peak memory / its limit",
            costs[0].Megabytes,
            MostMegabytes,
            "MB",
            MostRatio: 1
        );
    }
}
