using PagingSim.Checker.Cases;

namespace PagingSim.Bench;

/// <summary>The native <c>check</c>, against the work that no checker can avoid.</summary>
internal static class CheckBenchmark
{
    private const int Cases = 2000;

    // A sanitized program that leaks exits with 1, after it has looked up the line.
    private const string Unavoidable =
        """cc -O2 "$@" -o "$0" && cc -g -fsanitize=address,undefined "$@" -o "$0" && ! LSAN_OPTIONS=use_globals=0:use_stacks=0:use_registers=0 "$0" 2>/dev/null""";

    public static async IAsyncEnumerable<Figure> MeasureSources(Workshop workshop)
    {
        string tool = await workshop.PublishTool();
        string[] Check(string faults, int exit) =>
            [
                "sh",
                "-c",
                $"\"$@\"; [ $? = {exit} ]",
                "sh",
                tool,
                "check",
                "--",
                Workshop.Solution,
                $"-DFAULTS={faults}",
            ];
        string[] pairs =
        [
            "PID_AS_POSITION,TENTH_PROCESS",
            "EMPTY_PROCESS,COUNTS_FAILED_ACCESS",
            "DIRTY_STACK,SIGNED_COUNT",
        ];
        var costs = await workshop.Time(
            rounds: 15,
            [
                Check("LEAKS", 0),
                ["sh", "-c", Unavoidable, workshop["built"], Workshop.Solution, "-DFAULTS=LEAKS"],
                Check("NONE", 0),
                .. pairs.Select(pair => Check(pair, 1)),
            ]
        );
        yield return new Figure(
            "`check` on a source that leaks / two builds and a sanitized run",
            costs[0].Seconds,
            costs[1].Seconds,
            "s",
            MostRatio: 1.5
        );
        foreach (var (pair, cost) in pairs.Zip(costs[3..]))
        {
            yield return new Figure(
                $"`check` with `{pair}` / on a right source",
                cost.Seconds,
                costs[2].Seconds,
                "s",
                MostRatio: 3
            );
        }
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
            [await workshop.Compile("spawner", "bench/Runner/spawner.c"), $"{Cases}", Workshop.Input, solution],
            [await workshop.PublishReleasedTool(), .. Check(Cases)[1..]]
        );
        var tenfold = await workshop.Time(rounds: 1, Check(10 * Cases));
        yield return new Figure(
            "`check` on 2,000 cases / only starting the program",
            costs[0].Seconds,
            costs[1].Seconds,
            "s",
            MostRatio: 1.5
        );
        yield return new Figure(
            $"`check`, its own processor time for each case / the same at {Workshop.Release}",
            costs[0].OwnSeconds * 1000 / Cases,
            costs[2].OwnSeconds * 1000 / Cases,
            "ms",
            MostRatio: 0.666
        );
        yield return new Figure(
            "`check`, peak memory at 20,000 / at 2,000",
            tenfold[0].Megabytes,
            costs[0].Megabytes,
            "MB",
            MostRatio: 1.2
        );
    }
}
