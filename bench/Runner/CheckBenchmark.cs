using PagingSim.Checker.Cases;

namespace PagingSim.Bench;

/// <summary>The native <c>check</c>, against a shell loop over the same cases, which are written out beforehand.</summary>
internal static class CheckBenchmark
{
    private const int Cases = 2000;
    private const string Loop = """for case in "$1"/*.bin; do timeout 2 "$2" < "$case" | diff - "${case%.bin}.txt" || exit 1; done""";

    public static async IAsyncEnumerable<Figure> Measure(Workshop workshop)
    {
        string tool = await workshop.PublishNative("Simulator.Cli", "pagingsim");
        string solution = await workshop.Compile("solution", Workshop.Solution);
        string[] Check(int count) => [tool, "check", "--random", $"{count}", "--seed", "1", solution];

        var variant = new Variant(Part.Flat, HasHeader: false);
        Directory.CreateDirectory(workshop["cases"]);
        foreach (var item in BuiltInCases.For(variant).Concat(new RandomCases(Cases, Seed: 1).For(variant)))
        {
            File.WriteAllBytes(workshop[$"cases/{item.Label.Name}.bin"], item.Workload.ToBinary());
            File.WriteAllText(workshop[$"cases/{item.Label.Name}.txt"], item.Expected);
        }

        var costs = await workshop.Time(rounds: 3, Check(Cases), ["bash", "-c", Loop, "loop", workshop["cases"], solution]);
        var tenfold = await workshop.Time(rounds: 1, Check(10 * Cases));
        yield return new Figure("`check --random 2000` / shell loop", costs[0].Seconds, costs[1].Seconds, "s", MostRatio: 0.25);
        yield return new Figure("`check`, peak memory at 20,000 / at 2000", tenfold[0].Megabytes, costs[0].Megabytes, "MB", MostRatio: 1.2);
    }
}
