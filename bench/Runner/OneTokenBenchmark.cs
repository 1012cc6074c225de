using System.Globalization;
using PagingSim.Generator.Port;

namespace PagingSim.Bench;

/// <summary>The native <c>check</c> on wrong programs that the diagnosis was not developed on.</summary>
internal sealed class OneTokenBenchmark(Workshop workshop)
{
    private const uint ReportedSeed = 2032;
    private const int Programs = 200;
    private const int ChangesPerRightProgram = 10;
    private const string Screens = "artifacts/one-token";

    private static readonly string[] Solutions = ["solution", "linked"];

    // Runs the saved input under the verdict's conditions, and counts the different results.
    private const string CountResults = """
        cd "$0" && cc -w -O2 -ftrivial-auto-var-init=pattern os3.c && export MALLOC_PERTURB_=165 GLIBC_TUNABLES=glibc.malloc.tcache_count=0
        for _ in $(seq 200); do (ulimit -t 2 -v 1000000; cat bug.bin | ./a.out; echo $?) 2>/dev/null | cksum; done | sort -u | wc -l
        """;

    public static async IAsyncEnumerable<Figure> Measure(Workshop workshop)
    {
        string? asked = Environment.GetEnvironmentVariable("SEED");
        var benchmark = new OneTokenBenchmark(workshop);
        foreach (
            var figure in await benchmark.Run(
                asked is null ? ReportedSeed : uint.Parse(asked, CultureInfo.InvariantCulture)
            )
        )
        {
            yield return figure;
        }
    }

    private async Task<List<Figure>> Run(uint seed)
    {
        Directory.CreateDirectory(Screens);
        Array.ForEach(Directory.GetFiles(Screens), File.Delete);
        string programs = Path.GetDirectoryName(Workshop.Solution) ?? "";
        File.Copy(Path.Join(programs, "faults.h"), workshop["faults.h"], overwrite: true);

        var random = new GlibcRandom(seed);
        List<TimedCheck> right = [];
        List<TimedCheck> wrong = [];
        HashSet<string> seen = [];
        int falselyUnsteady = 0;
        while (wrong.Count < Programs)
        {
            string name = Solutions[wrong.Count % 2];
            int part = 1 + (wrong.Count / 2 % 2);
            string source = $"#define PART {part}\n{File.ReadAllText(Path.Join(programs, $"{name}.c"))}";
            if (wrong.Count / ChangesPerRightProgram == right.Count)
            {
                right.Add(await Check(source, part));
            }

            var change = new TokenChanger(source, random).Next();
            if (!seen.Add(change.Text) || await Check(change.Text, part) is not { ExitCode: 1 } result)
            {
                continue;
            }

            wrong.Add(result);
            if (
                result.Causes.Contains("unsteady")
                && (await Workshop.Run("bash", "-c", CountResults, workshop[""])).Trim() == "1"
            )
            {
                falselyUnsteady++;
            }

            string heading =
                $"{name}.c:{change.Line}, part 3-{part}: {change.Before} -> {change.After} ({result.Seconds:0.00} s, {result.Mebibytes:0} MiB)";
            string line = change.Text.Split('\n')[change.Line - 1].Trim();
            File.WriteAllText(Path.Join(Screens, $"{wrong.Count:D3}.txt"), $"{heading}\n{line}\n\n{result.Screen}");
            File.WriteAllText(Path.Join(Screens, $"{wrong.Count:D3}.c"), change.Text);
        }

        var causes = wrong
            .SelectMany(result => result.Causes)
            .CountBy(cause => cause)
            .OrderByDescending(count => count.Value);
        Console.Error.WriteLine(
            $"Seed {seed}: {string.Join(", ", causes.Select(count => $"{count.Value} {count.Key}"))}. The screens are in {Screens}."
        );
        return
        [
            new(
                "One-token changes shown as several bugs / all",
                wrong.Count(result => result.Causes.Length > 1),
                Programs,
                "",
                MostRatio: 0.05
            ),
            new(
                "One-token changes with an `unexplained` bug / all",
                wrong.Count(result => result.Causes.Contains("unexplained")),
                Programs,
                ""
            ),
            new("Called `unsteady` with an output that stays / all", falselyUnsteady, Programs, "", MostRatio: 0),
            new(
                "`check` on the median wrong program / on a right one",
                TimedCheck.MedianSeconds(wrong),
                TimedCheck.MedianSeconds(right),
                "s",
                MostRatio: 1.5
            ),
            .. TimedCheck.Bounds("the one-token changes", wrong, right),
        ];
    }

    private Task<TimedCheck> Check(string source, int part) => TimedCheck.Run(workshop, source, "--part", $"3-{part}");
}
