using PagingSim.Checker.Cases;

namespace PagingSim.Bench;

/// <summary>The native <c>check</c> on a right program, against the work that no checker can avoid.</summary>
internal static class CheckBenchmark
{
    private const int Cases = 2000;

    private const string TwoBuildsAndARun =
        """cc -O2 "$1" -o "$0" && cc -g -fsanitize=address,undefined "$1" -o "$0" && "$0" """;

    public static async IAsyncEnumerable<Figure> MeasureSource(Workshop workshop)
    {
        var costs = await workshop.Time(
            rounds: 15,
            [await workshop.PublishTool(), "check", Workshop.Solution],
            [await workshop.PublishUnconfirmingTool(), "check", Workshop.Solution],
            [await workshop.PublishTool(), "check", "--random", "0", Workshop.Solution],
            ["sh", "-c", TwoBuildsAndARun, workshop["built"], Workshop.Solution]
        );
        yield return new Figure(
            "`check` on a right source / release 1.4.0",
            costs[0].Seconds,
            costs[1].Seconds,
            "s",
            MostRatio: 1.6
        );
        yield return new Figure(
            "The same with `--random 0` / two builds and a sanitized run",
            costs[2].Seconds,
            costs[3].Seconds,
            "s",
            MostRatio: 1.4
        );
    }

    public static async IAsyncEnumerable<Figure> MeasureCases(Workshop workshop)
    {
        string tool = await workshop.PublishTool();
        string solution = await workshop.Compile("solution", Workshop.Solution);
        int fixtures = BuiltInCases.For(new Variant(Part.Flat, HasHeader: false)).Count;
        string[] Check(int count) => [tool, "check", "--random", $"{count - fixtures}", "--seed", "1", solution];

        var costs = await workshop.Time(
            rounds: 7,
            Check(Cases),
            [await workshop.Compile("spawner", "bench/Runner/spawner.c"), $"{Cases}", Workshop.Input, solution]
        );
        var tenfold = await workshop.Time(rounds: 1, Check(10 * Cases));
        yield return new Figure(
            "`check` on 2,000 cases / only starting the program",
            costs[0].Seconds,
            costs[1].Seconds,
            "s",
            MostRatio: 2
        );
        yield return new Figure(
            "`check`, peak memory at 20,000 cases / at 2,000",
            tenfold[0].Mebibytes,
            costs[0].Mebibytes,
            "MiB"
        );
    }
}
