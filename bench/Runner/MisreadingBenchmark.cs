namespace PagingSim.Bench;

/// <summary>
/// The native <c>check</c> on programs that read their input wrongly. They take garbage for a length, and so loop, flood or
/// fill memory on some inputs and not on others.
/// </summary>
internal static class MisreadingBenchmark
{
    private const int RightPrograms = 5;

    private static readonly string[] Readings =
    [
        "WHOLE_STRUCT",
        "PAGES_AS_A_LINE",
        "PAGES_AS_INTS",
        "PID_AS_A_BYTE",
        "LENGTH_FIRST",
        "UNTIL_FEOF",
        "EXPECTS_A_COUNT",
    ];

    private static readonly string[] SecondBugs = ["NONE", "WRONG_TOTAL", "DIRTY_HEAP", "COMPLAINS_OF_EACH_READ"];

    public static async IAsyncEnumerable<Figure> Measure(Workshop workshop)
    {
        string source = File.ReadAllText("bench/Runner/misreader.c");
        Task<TimedCheck> Check(string reading, string bug) =>
            TimedCheck.Run(workshop, $"#define READING {reading}\n#define SECOND_BUG {bug}\n{source}");

        List<TimedCheck> right = [];
        while (right.Count < RightPrograms)
        {
            right.Add(await Check("RIGHTLY", "NONE"));
        }

        List<TimedCheck> wrong = [];
        foreach (var (reading, bug) in Readings.SelectMany(_ => SecondBugs, ValueTuple.Create))
        {
            var check = await Check(reading, bug);
            Console.Error.WriteLine(
                $"{reading}, {bug}: {check.Seconds:0.0} s, {check.Mebibytes:0} MiB, {string.Join(' ', check.Causes)}"
            );
            wrong.Add(check);
        }

        if (right.Exists(check => check.ExitCode != 0) || wrong.Exists(check => check.ExitCode != 1))
        {
            throw new InvalidOperationException("misreader.c must pass when it reads rightly, and fail otherwise.");
        }

        foreach (var figure in TimedCheck.Bounds("the misreadings", wrong, right))
        {
            yield return figure;
        }
    }
}
