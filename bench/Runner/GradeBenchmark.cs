using System.IO.Compression;

namespace PagingSim.Bench;

/// <summary>The native <c>grade</c>, contained, on a generated class.</summary>
internal static class GradeBenchmark
{
    private const int Students = 200;
    private const int SurveySize = 26;
    private const string EachInTurn =
        """for file in "$1"/*/*.c; do part=${file%.c}; "$0" check --part "3-${part##*-}" "$file"; [ $? -le 1 ] || exit 1; done""";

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
        string[] Grade(int students) =>
            [tool, "grade", MakeClass(workshop, students), "--output", workshop[$"results-{students}"], "--force"];

        var costs = await workshop.Time(
            rounds: 1,
            Grade(Students / 10),
            Grade(Students),
            ["sh", "-c", EachInTurn, tool, workshop[$"files-{Students}"]]
        );
        yield return new Figure(
            "`grade` on 200 students / `check` on each file in turn",
            costs[1].Seconds,
            costs[2].Seconds,
            "s",
            MostRatio: 1
        );
        yield return new Figure(
            "`grade`, time for each student at 200 / at 20",
            costs[1].Seconds / Students,
            costs[0].Seconds / (Students / 10),
            "s",
            MostRatio: 1.1
        );
        yield return new Figure(
            "`grade`, peak memory at 200 / at 20",
            costs[1].Megabytes,
            costs[0].Megabytes,
            "MB",
            MostRatio: 1.2
        );
    }

    // The mix repeats every 20 students, so that a larger class is more of the same work.
    private static string MakeClass(Workshop workshop, int students)
    {
        string programs = Path.GetDirectoryName(Workshop.Solution) ?? "",
            download = Directory.CreateDirectory(workshop[$"class-{students}"]).FullName;
        for (int student = 0; student < students; student++)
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
            string number = $"{20260000 + student}",
                folder = Directory.CreateDirectory(workshop[$"files-{students}/{number}"]).FullName;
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
