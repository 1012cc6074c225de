using PagingSim.Cli.Grade.Intake;
using PagingSim.Cli.Grade.Marking;
using PagingSim.Cli.Wording;

namespace PagingSim.Cli.Grade.Storing;

/// <summary>A class as it is shown: the rows of its submissions, with what follows from the roster and from each other.</summary>
internal sealed class ClassTable
{
    public ClassTable(RunRecord record, bool isContained)
    {
        Exam = record.Exam;
        var counts = record.Rows.CountBy(row => row.Student).ToDictionary();
        var handedIn = record.Rows.Select(row => Complete(row, counts[row.Student], record.Roster));
        var absent = record
            .Roster.Names.Where(student => !counts.ContainsKey(student.Key))
            .Select(student => Absent(student.Key, student.Value));
        Rows = [.. InOrder(handedIn.Concat(absent))];

        var settings = isContained ? Exam.Settings : Exam.Settings.Append("--no-sandbox");
        Settings = string.Join(' ', settings.DefaultIfEmpty("the built-in cases"));
    }

    public Exam Exam { get; }

    public List<Row> Rows { get; }

    public string Settings { get; }

    /// <summary>How many submissions have each cause in each part, the commonest first.</summary>
    public List<(string Cause, int[] Counts)> Causes
    {
        get
        {
            var causes = Rows.SelectMany(row => row.Marks)
                .SelectMany(mark => mark.Causes)
                .Distinct()
                .Order(StringComparer.Ordinal);
            var counted = causes.Select(cause => (Cause: cause, Counts: Count(mark => mark.Causes.Contains(cause))));
            return [.. counted.OrderByDescending(entry => entry.Counts.Sum())];
        }
    }

    public static IEnumerable<Row> InOrder(IEnumerable<Row> rows) =>
        rows.OrderBy(row => row.Student, StringComparer.Ordinal)
            .ThenBy(row => row.Submission, StringComparer.Ordinal)
            .ThenBy(row => row.Id, StringComparer.Ordinal);

    /// <summary>For each part, how many rows have such a mark.</summary>
    public int[] Count(Predicate<Mark> matches) =>
        [.. Enum.GetValues<Part>().Select(part => Rows.Count(row => matches(row.Marks[(int)part])))];

    public string Standings(Part part)
    {
        var counts = Rows.CountBy(row => row.Marks[(int)part].Standing).OrderBy(pair => pair.Key);
        return string.Join(", ", counts.Select(pair => $"{pair.Value} {Phrasebook.Name(pair.Key)}"));
    }

    private static Row Complete(Row row, int rowsOfTheStudent, Roster roster)
    {
        if (rowsOfTheStudent > 1)
        {
            row = row.WithNote(new Remark("twice", rowsOfTheStudent));
        }

        if (roster.IsGiven && !roster.Has(row.Student))
        {
            row = row.WithNote(new Remark("not-on-roster"));
        }

        return row with
        {
            Name = roster.Names.GetValueOrDefault(row.Student, ""),
        };
    }

    private static Row Absent(string student, string name)
    {
        var nothing = new Mark(Standing.Missing);
        return new Row(Id: null, student, Submission: "", [nothing, nothing], [RowNote.Of(new Remark("absent"))])
        {
            Name = name,
            Report = ReportKind.Missing,
        };
    }
}
