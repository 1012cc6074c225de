using System.Text.Json.Nodes;

namespace PagingSim.Bench;

/// <summary>The golden cases, against what it costs to start the test runner at all.</summary>
internal static class GoldenBenchmark
{
    private const int Rounds = 9;
    private const int Copies = 10;

    public static async IAsyncEnumerable<Figure> Measure(Workshop workshop)
    {
        await Workshop.Run("dotnet", "build", "Simulator.Tests");
        string larger = workshop["checkout"];
        await Workshop.Run("cp", "-r", ".", larger);
        MultiplyFixtures(larger);
        await Workshop.Run("dotnet", "build", Path.Join(larger, "Simulator.Tests"));

        static string[] Test(string checkout, string filter) =>
            ["dotnet", "test", Path.Join(checkout, "Simulator.Tests"), "--no-build", "--filter", filter];
        var costs = await workshop.Time(
            Rounds,
            Test(".", "Category=Golden"),
            Test(".", "Name=The_golden_suite_stands_without_the_tool"),
            Test(larger, "Category=Golden")
        );
        yield return new Figure(
            "Golden cases / one trivial test",
            costs[0].Seconds,
            costs[1].Seconds,
            "s",
            MostRatio: 1.5
        );
        yield return new Figure(
            "Golden cases, ten times the fixtures / as they are",
            costs[2].Seconds,
            costs[0].Seconds,
            "s",
            MostRatio: Copies
        );
    }

    private static void MultiplyFixtures(string checkout)
    {
        string path = Path.Join(checkout, "fixtures/manifest.json");
        var manifest = JsonNode.Parse(
            File.ReadAllText(path),
            documentOptions: new()
            {
                AllowTrailingCommas = true,
                CommentHandling = System.Text.Json.JsonCommentHandling.Skip,
            }
        );
        var fixtures = manifest?["fixtures"]?.AsArray()
            ?? throw new InvalidOperationException($"{path} has no fixtures.");
        foreach (
            var (original, number) in fixtures
                .OfType<JsonNode>()
                .SelectMany(_ => Enumerable.Range(2, Copies - 1), ValueTuple.Create)
                .ToList()
        )
        {
            var copy = original.DeepClone();
            copy["name"] = $"{original["name"]}-copy-{number}";
            fixtures.Add(copy);
            foreach (
                string pattern in new[]
                {
                    "fixtures/*.bin",
                    "snapshots/3-1/*.verified.txt",
                    "snapshots/3-2/*.verified.txt",
                }
            )
            {
                string FileOf(JsonNode fixture) =>
                    Path.Join(checkout, pattern.Replace("*", $"{fixture["name"]}", StringComparison.Ordinal));
                File.Copy(FileOf(original), FileOf(copy));
            }
        }

        File.WriteAllText(path, manifest.ToJsonString());
    }
}
