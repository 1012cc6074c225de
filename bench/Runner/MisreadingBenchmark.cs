namespace PagingSim.Bench;

/// <summary>
/// The native <c>check</c> on programs that read their input wrongly. They take garbage for a length, and so loop, flood or
/// fill memory on some inputs and not on others.
/// </summary>
internal static class MisreadingBenchmark
{
    private const int RightPrograms = 5;

    // The two places where the tests' solution reads a process.
    private const string ReadsARecord = "read_numbers(in, record, 2)";
    private const string ReadsThePages =
        "if (!HAS(TEXT_INPUT) && p->length > 0 && fread(p->pages, p->length, 1, in) != 1)";

    private const string ReadsAByte = "fread(&page, 1, 1, in)";

    private static readonly Misreading[] Misreadings =
    [
        new("the whole struct", $"({ReadsARecord} && fread(geometry, 8, 1, in))", ReadsAByte),
        new("pages as a line", ReadsARecord, "(i > 0 || fgets((char *)p->pages, p->length, in))"),
        new("pages as ints", ReadsARecord, "fread(&page, 4, 1, in)"),
        new("the PID as a byte", "(record[0] = getc(in)) != EOF && read_numbers(in, record + 1, 1)", ReadsAByte),
        new("the length first", "read_numbers(in, record + 1, 1) && read_numbers(in, record, 1)", ReadsAByte),
        new("until feof", $"!feof(in) && {ReadsARecord} < 2", ReadsAByte),
        new("expects a count", $"(m.count > 0 || read_numbers(in, record, 1)) && {ReadsARecord}", ReadsAByte),
    ];

    // Each is a switch of faults.h, and what the program does when a read fails.
    private static readonly (string Fault, string OnFailure)[] SecondBugs =
    [
        ("NONE", ""),
        ("WRONG_TOTAL", ""),
        ("DIRTY_HEAP", ""),
        ("NONE", "puts(\"cannot read a page\")"),
    ];

    // With a list, a garbage length makes a program hang. Each bound is the program's own, in case the checker's fails.
    private static readonly Storage InAList = new(
        """
        static int nodes;
        struct node { struct node *next; } *volatile list = NULL;
        """,
        """
        if (++nodes > 30000000)
            exit(1);
        struct node *volatile *end = &list;
        while (*end)
            end = &(*end)->next;
        *end = calloc(1, sizeof **end);
        """
    );

    // With only an array, it is slow on every input, and yet ends.
    private static readonly Storage InAnArray = new("static int bytes;", "if (++bytes > 900000000) exit(1);");

    public static async IAsyncEnumerable<Figure> Measure(Workshop workshop)
    {
        var rightReading = new Misreading("rightly", ReadsARecord, ReadsAByte);
        List<TimedCheck> right = [];
        while (right.Count < RightPrograms)
        {
            right.Add(await TimedCheck.Run(workshop, Source(rightReading, SecondBugs[0], InAList)));
        }

        List<TimedCheck> wrong = [];
        foreach (var (reading, bug) in Misreadings.SelectMany(_ => SecondBugs, ValueTuple.Create))
        {
            var check = await TimedCheck.Run(workshop, Source(reading, bug, InAList));
            Console.Error.WriteLine(
                $"{reading.Name}, {bug}: {check.Seconds:0.0} s, {check.Mebibytes:0} MiB, {string.Join(' ', check.Causes)}"
            );
            wrong.Add(check);
        }

        if (right.Exists(check => check.ExitCode != 0) || wrong.Exists(check => check.ExitCode != 1))
        {
            throw new InvalidOperationException("The solution must pass when it reads rightly, and fail otherwise.");
        }

        foreach (var figure in TimedCheck.Bounds("the misreadings", wrong, right))
        {
            yield return figure;
        }

        var slow = await TimedCheck.Run(workshop, Source(Misreadings[0], SecondBugs[0], InAnArray));
        yield return TimedCheck.Bounds("a misreading that is slow on every input", [slow], right)[0];
    }

    /// <summary>A program that goes on after a read that fails, as students' loops do.</summary>
    private static string Source(Misreading reading, (string Fault, string OnFailure) bug, Storage storage)
    {
        string readsThePages = $$"""
            {{storage.Declarations}}
            for (int i = 0, page = 0; i < p->length; p->pages[i++] = page) {
                {{storage.ForEachPage}}
                if (!{{reading.Page}}) {
                    {{bug.OnFailure}};
                }
            }
            if (0)
            """;
        string solution = Workshop.StandAlone("solution");
        if (!Array.TrueForAll([ReadsARecord, ReadsThePages], solution.Contains))
        {
            throw new InvalidOperationException(
                "solution.c reads its input in another way than this benchmark expects."
            );
        }

        return $"#define FAULTS {bug.Fault}\n"
            + solution
                .Replace(ReadsARecord, reading.Record, StringComparison.Ordinal)
                .Replace(ReadsThePages, readsThePages, StringComparison.Ordinal);
    }

    /// <summary>The C expressions that read a record's head and one page.</summary>
    private sealed record Misreading(string Name, string Record, string Page);

    /// <summary>The C statements with which a program keeps the pages that it reads.</summary>
    private sealed record Storage(string Declarations, string ForEachPage);
}
