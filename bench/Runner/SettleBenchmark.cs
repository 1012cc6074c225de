namespace PagingSim.Bench;

/// <summary>The native <c>settle</c> on a class and on one ten times as large, with a mark typed in every row.</summary>
internal static class SettleBenchmark
{
    private const int FirstStudent = 209900000;

    public static async IAsyncEnumerable<Figure> Measure(Workshop workshop)
    {
        yield return await Compare(workshop, "`settle` on 2,000 rows / on 200", uploads: 200, listed: 200);
        yield return await Compare(workshop, "`settle` with a roster of 10,000 / of 1,000", uploads: 20, listed: 1000);
    }

    private static async Task<Figure> Compare(Workshop workshop, string what, int uploads, int listed)
    {
        string tool = await workshop.PublishTool();
        string[] Approving(string results) => [tool, "settle", results, $"{FirstStudent}", "--ok"];
        string large = await GradeAClass(workshop, 10 * uploads, 10 * listed);
        string small = await GradeAClass(workshop, uploads, listed);
        var costs = await workshop.Time(rounds: 5, Approving(large), Approving(small));
        return new Figure(what, costs[0].Seconds, costs[1].Seconds, "s", MostRatio: 12);
    }

    // Each student hands in only a report, so that making the class compiles nothing.
    private static async Task<string> GradeAClass(Workshop workshop, int uploads, int listed)
    {
        string folder = workshop[$"settle-{uploads}-{listed}"];
        foreach (int student in Enumerable.Range(FirstStudent, uploads))
        {
            string own = Directory.CreateDirectory($"{folder}/class/{student}").FullName;
            File.WriteAllText($"{own}/report.pdf", $"%PDF of {student}");
        }

        File.WriteAllLines(
            $"{folder}/roster.csv",
            Enumerable.Range(0, listed).Select(place => $"{FirstStudent + place},Student {place}")
        );
        const string Grade = """cd "$1" && exec "$0" grade class --output results --roster roster.csv""";
        await Workshop.Run("sh", "-c", Grade, await workshop.PublishTool(), folder);

        string sheet = $"{folder}/results/grades.csv";
        File.WriteAllLines(sheet, File.ReadAllLines(sheet).Select((line, index) => $"{line},mark {index}"));
        return $"{folder}/results";
    }
}
