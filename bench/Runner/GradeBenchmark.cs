using System.IO.Compression;

namespace PagingSim.Bench;

/// <summary>The native <c>grade</c>, contained, on a generated class.</summary>
internal static class GradeBenchmark
{
    private const int Students = 200;
    private const int MostMebibytes = 200;
    private const int SurveySize = 26;
    private const string EachInTurn =
        """for file in "$1"/*/*.c; do part=${file%.c}; "$0" check --part "3-${part##*-}" "$file"; [ $? -le 1 ] || exit 1; done""";

    private const string OutsideTheClone = """cd "$1" && exec "$0" grade "$1" --output "$2" """;

    // How many of the 26 surveyed solutions have each fault. The share of leaks is our guess.
    private static readonly (string Fault, int Programs)[] Survey =
    [
        ("PID_AS_POSITION", 9),
        ("DIRTY_HEAP", 5),
        ("STOPS_WHEN_FULL", 4),
        ("NO_REPORT_AFTER_STOP", 4),
        ("TENTH_PROCESS", 3),
        ("COUNTS_FAILED_ACCESS", 2),
        ("EMPTY_PROCESS", 2),
        ("WRONG_TOTAL", 1),
        ("TABLE_FAULTS_UNCOUNTED", 1),
        ("TABLE_TOO_SMALL", 1),
        ("LEAKS", 8),
    ];

    public static async IAsyncEnumerable<Figure> Measure(Workshop workshop)
    {
        string tool = await workshop.PublishTool();
        string download = MakeClass(workshop);

        // Half of the baseline comes before and half after, so that a drift in the machine's speed hits both sides.
        var costs = await workshop.Time(
            rounds: 1,
            ["sh", "-c", EachInTurn, tool, workshop["half-0"]],
            ["sh", "-c", OutsideTheClone, tool, download, workshop["results"]],
            ["sh", "-c", OutsideTheClone, await workshop.PublishUnconfirmingTool(), download, workshop["old-results"]],
            ["sh", "-c", EachInTurn, tool, workshop["half-1"]]
        );
        var grading = costs[1];
        yield return new Figure(
            "`grade` on 200 students / release 1.4.0",
            grading.Seconds,
            costs[2].Seconds,
            "s",
            MostRatio: 1.6
        );
        yield return new Figure(
            "`grade` on 200 students / `check` on each file in turn",
            grading.Seconds,
            costs[0].Seconds + costs[3].Seconds,
            "s",
            MostRatio: 0.9
        );
        yield return new Figure(
            "`grade` on 200 students, peak memory / its limit",
            grading.Mebibytes,
            MostMebibytes,
            "MiB",
            MostRatio: 1
        );
    }

    private static string MakeClass(Workshop workshop)
    {
        string programs = Path.GetDirectoryName(Workshop.Solution) ?? "";
        string download = Directory.CreateDirectory(workshop["class"]).FullName;
        for (int student = 0; student < Students; student++)
        {
            var random = new Random(student % 20 * 7919);
            string faults = string.Join(
                ',',
                Survey
                    .Where(kind => random.Next(SurveySize) < kind.Programs)
                    .Select(kind => kind.Fault)
                    .Take(6)
                    .DefaultIfEmpty("NONE")
            );
            string number = $"{20260000 + student}";
            string folder = Directory.CreateDirectory(workshop[$"half-{student * 2 / Students}/{number}"]).FullName;
            File.Copy(Path.Join(programs, "faults.h"), Path.Join(folder, "faults.h"));
            for (int part = 1; part <= 2; part++)
            {
                string source = File.ReadAllText(Path.Join(programs, student % 2 == 0 ? "solution.c" : "linked.c"));
                File.WriteAllText(
                    Path.Join(folder, $"{number}-3-{part}.c"),
                    $"#define PART {part}\n#define FAULTS {faults}\n{source}"
                );
            }

            ZipFile.CreateFromDirectory(folder, Path.Join(download, $"{number}.zip"));
        }

        return download;
    }
}
