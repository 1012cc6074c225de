namespace PagingSim.Bench;

/// <summary>The whole of <c>dotnet test</c>, against the same in an earlier release.</summary>
internal static class SuiteBenchmark
{
    public static async IAsyncEnumerable<Figure> Measure(Workshop workshop)
    {
        string released = await workshop.CloneRelease();
        await Workshop.Run("dotnet", "build", released);
        await Workshop.Run("dotnet", "build");

        var costs = await workshop.Time(rounds: 3, TestIn("."), TestIn(released));
        yield return new Figure(
            $"`dotnet test` / the same at {Workshop.Release}",
            costs[0].Seconds,
            costs[1].Seconds,
            "s",
            MostRatio: 1
        );
    }

    // The stopwatch discards standard output, which is where a failed test is named.
    private static string[] TestIn(string folder) => ["sh", "-c", "exec dotnet test \"$0\" >&2", folder];
}
