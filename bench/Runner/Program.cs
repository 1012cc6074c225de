using PagingSim.Bench;

Dictionary<string, Func<Workshop, IAsyncEnumerable<Figure>>> benchmarks = new()
{
    ["library"] = LibraryBenchmark.Measure,
    ["source"] = CheckBenchmark.MeasureSource,
    ["one-token"] = OneTokenBenchmark.Measure,
    ["misreading"] = MisreadingBenchmark.Measure,
    ["check"] = CheckBenchmark.MeasureCases,
    ["grade"] = GradeBenchmark.Measure,
    ["settle"] = SettleBenchmark.Measure,
    ["golden"] = GoldenBenchmark.Measure,
    ["review"] = ReviewBenchmark.Measure,
};

if (!OperatingSystem.IsLinux() || !File.Exists("PagingSim.sln") || args.Except(benchmarks.Keys).Any())
{
    Console.Error.WriteLine($"usage, on Linux: bench/run [{string.Join("] [", benchmarks.Keys)}]");
    return 2;
}

using var workshop = new Workshop();
List<Figure> figures = [];
foreach (var (name, measure) in benchmarks.Where(pair => args is [] || args.Contains(pair.Key)))
{
    Console.Error.WriteLine($"Measuring: {name}");
    figures.AddRange(await measure(workshop).ToListAsync());
}

Console.WriteLine("\n| What | Ours | Baseline | Ratio | Target |\n|---|---|---|---|---|");
figures.ForEach(Console.WriteLine);
return figures.TrueForAll(figure => figure.Holds) ? 0 : 1;
