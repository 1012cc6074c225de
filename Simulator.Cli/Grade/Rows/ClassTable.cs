using PagingSim.Cli.Grade.Intake;
using PagingSim.Cli.Grade.Marking;

namespace PagingSim.Cli.Grade.Rows;

/// <summary>A class as it is shown: its rows, with what follows from the roster and from each other.</summary>
internal sealed class ClassTable
{
    public ClassTable(IReadOnlyList<History> histories, Roster roster)
    {
        var ownership = new Ownership(histories, roster);
        HandedIn = [.. histories.Select((history, place) => history.ToRow(place, ownership.StudentOf(place)))];
        var students = HandedIn.CountBy(row => row.Student).ToDictionary();
        var pdfs = HandedIn
            .SelectMany(row => row.Pdfs.Select(pdf => pdf.Checksum).Distinct())
            .CountBy(sum => sum)
            .ToDictionary();

        Row Complete(Row row, History history)
        {
            var remarks = DoubtsOfTheStudent(row, history, students[row.Student], roster).ToList();
            var shared = row.Pdfs.Where(pdf => pdfs[pdf.Checksum] > 1).DistinctBy(pdf => pdf.Checksum);
            remarks.AddRange(shared.Select(pdf => Remark.Routine("same-pdf", pdf.Name, pdfs[pdf.Checksum])));
            if (history.MarksWhenGraded is not null)
            {
                remarks.Add(new Remark("marks-outdated"));
            }

            return row with
            {
                Notes = [.. row.Notes, .. remarks.Select(RowNote.Of)],
                Name = roster.Names.GetValueOrDefault(row.Student, ""),
            };
        }

        var absent = roster
            .Names.Where(student => !students.ContainsKey(student.Key))
            .Select(student => Absent(student.Key, student.Value));
        Rows =
        [
            .. HandedIn
                .Zip(histories, Complete)
                .Concat(absent)
                .OrderBy(row => row.Student, StringComparer.Ordinal)
                .ThenBy(row => row.Submission, StringComparer.Ordinal)
                .ThenBy(row => row.Id, StringComparer.Ordinal),
        ];
    }

    /// <summary>A row for each history, in their order, and with only what its own student may read.</summary>
    public List<Row> HandedIn { get; }

    /// <summary>Every row, sorted.</summary>
    public List<Row> Rows { get; }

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

    /// <summary>For each part, how many rows have such a mark.</summary>
    public int[] Count(Predicate<Mark> matches) =>
        [.. Enum.GetValues<Part>().Select(part => Rows.Count(row => matches(row.Marks[(int)part])))];

    /// <summary>The parts in which a row of a later table has a result from a source that this table does not show.</summary>
    public List<Part> ChangedParts(Row later)
    {
        var earlier = later.Place is int place ? HandedIn.ElementAtOrDefault(place) : null;
        bool IsNew(Part part) =>
            later.Marks[(int)part].HasSource() && !ReferenceEquals(later.Parts[(int)part], earlier?.Parts[(int)part]);
        return [.. Enum.GetValues<Part>().Where(IsNew)];
    }

    public IEnumerable<KeyValuePair<Standing, int>> Standings(Part part) =>
        Rows.CountBy(row => row.Marks[(int)part].Standing).OrderBy(pair => pair.Key);

    private static IEnumerable<Remark> DoubtsOfTheStudent(Row row, History history, int rowsOfTheStudent, Roster roster)
    {
        if (Ownership.NumbersIn(history) is { Count: > 1 } numbers)
        {
            yield return new Remark("changed-number", string.Join(", ", numbers), row.Student);
        }

        if (rowsOfTheStudent > 1)
        {
            yield return new Remark("twice", rowsOfTheStudent);
        }

        string person = Ownership.PersonOf(history);
        if (roster.NumbersOf(person) is [_, ..] namesakes && !namesakes.Contains(row.Student))
        {
            yield return new Remark("other-number", person, string.Join(", ", namesakes));
        }

        if (roster.IsGiven && !roster.Has(row.Student))
        {
            yield return new Remark("not-on-roster");
        }
    }

    private static Row Absent(string student, string name)
    {
        var nothing = new PartResult(new Mark(Standing.Missing), Feedback: "", Sources: [], Download: "");
        return new Row(student, Submission: "", [nothing, nothing], [RowNote.Of(Remark.Routine("absent"))])
        {
            Name = name,
            Report = ReportKind.Missing,
        };
    }
}
