using PagingSim.Cli.Grade.Intake;
using PagingSim.Cli.Grade.Marking;
using PagingSim.Cli.Wording;
using PagingSim.Generator.Model;
using PagingSim.Shell.Text;

namespace PagingSim.Cli.Grade.Rows;

/// <summary>A class as it is shown: its rows, with what follows from the roster and from each other.</summary>
internal sealed class ClassTable
{
    private readonly Roster roster;
    private readonly string folder;
    private readonly Dictionary<string, int> rowsOfStudent;
    private readonly Dictionary<string, int> rowsWithPdf;

    /// <param name="histories">The class's record.</param>
    /// <param name="roster">Its students.</param>
    /// <param name="folder">The folder of results, for the commands that flags suggest.</param>
    public ClassTable(IReadOnlyList<History> histories, Roster roster, string folder)
    {
        (this.roster, this.folder) = (roster, folder);
        var works = Work.In(histories);
        rowsOfStudent = works.CountBy(work => work.Student).ToDictionary();
        rowsWithPdf = works.SelectMany(PdfsOf).CountBy(pdf => pdf.Checksum).ToDictionary();

        var absent = roster.Names.Where(student => !rowsOfStudent.ContainsKey(student.Key));
        Rows =
        [
            .. works
                .Select(ToRow)
                .Concat(absent.Select(student => Absent(student.Key, student.Value)))
                .OrderBy(row => row.Student, StringComparer.Ordinal)
                .ThenBy(row => row.Submission, StringComparer.Ordinal)
                .ThenBy(row => row.Id, StringComparer.Ordinal),
        ];
    }

    /// <summary>Every row, sorted.</summary>
    public List<Row> Rows { get; }

    /// <summary>The rows that need a look.</summary>
    public List<Row> Flagged => field ??= Rows.FindAll(row => row.NeedsALook());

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

    public IEnumerable<KeyValuePair<Standing, int>> Standings(Part part) =>
        Rows.CountBy(row => row.Marks[(int)part].Standing).OrderBy(pair => pair.Key);

    /// <summary>The rows of this table that have some of the work of another table's row. A join has two.</summary>
    public List<Row> RowsBehind(Row other) => RowsAt(other.Work?.Places ?? []);

    /// <summary>The rows that have any of the histories at these places of the record.</summary>
    public List<Row> RowsAt(IEnumerable<int> places) =>
        Rows.FindAll(row => row.Work is { } work && work.Places.Intersect(places).Any());

    public SettleCommands CommandsFor(Work work) => new(folder, HandleOf(work), work);

    private static IEnumerable<ReportFile> PdfsOf(Work work) => work.Report?.Pdfs.DistinctBy(pdf => pdf.Checksum) ?? [];

    private static Row Absent(string student, string name) =>
        new(student, Work: null) { Name = name, Notes = [RowNote.Of(Remark.Routine("absent"))] };

    /// <summary>A result that is a flag by itself. The sheet has a column for it, so it is not among the notes.</summary>
    private static IEnumerable<RowNote> FlagsOfTheResults(Row row, Work work) =>
        from part in Enum.GetValues<Part>()
        let mark = row.Marks[(int)part]
        where mark.NeedsALook()
        select RowNote.Of(new Remark(Phrasebook.Key("result", mark.Standing), part.Name())) with
        {
            Subject = row.Parts[(int)part]?.Checksum ?? work.FirstSubmissions[^1].Key(),
        };

    // Two rows of 209900001 have the ids 209900001 and 209900001~2. The first needs a name that cannot mean both.
    private string HandleOf(Work work)
    {
        if (rowsOfStudent[work.Student] > 1)
        {
            return work.Id == work.Student ? $"{work.Id}~1" : work.Id;
        }

        bool canBeTyped = SafeText.Escape(work.Student) == work.Student && work.Student is not ['-', ..];
        return canBeTyped ? work.Student : work.Id;
    }

    private Row ToRow(Work work)
    {
        var row = new Row(work.Student, work)
        {
            Handle = HandleOf(work),
            Name = roster.Names.GetValueOrDefault(work.Student, ""),
            OwnNotes = UploadNotes.Of(work),
        };
        var cleared = work.Histories.SelectMany(history => history.Decisions.Cleared).ToHashSet();
        bool IsCleared(RowNote note) => !note.IsRoutine && cleared.Contains(note.Key());

        List<RowNote> notes =
        [
            .. row.OwnNotes,
            .. DoubtsOfTheStudent(work).Select(RowNote.Of),
            .. Enum.GetValues<Part>().SelectMany(part => new VersionFlags(work, part, CommandsFor(work)).Find()),
            .. SharedPdfs(work).Select(RowNote.Of),
            .. DoubtsOfTheMarks(work).Select(remark => RowNote.Of(remark) with { Subject = row.State() }),
        ];
        var flags = notes.Where(note => !note.IsRoutine).Concat(FlagsOfTheResults(row, work)).ToList();
        notes = notes.ConvertAll(note => IsCleared(note) ? note with { IsRoutine = true } : note);
        if (flags.Exists(IsCleared))
        {
            notes.Add(RowNote.Of(Remark.Routine("cleared")));
        }

        return row with
        {
            Notes = notes,
            Flags = flags.FindAll(flag => !IsCleared(flag)),
        };
    }

    private IEnumerable<Remark> DoubtsOfTheStudent(Work work)
    {
        bool isDecided = work.ChosenStudent is not null;
        if (!isDecided && work.Numbers.Count > 1)
        {
            yield return new Remark(
                "changed-number",
                string.Join(", ", Enumerable.Reverse(work.Numbers)),
                work.Student
            );
        }

        if (rowsOfStudent[work.Student] > 1)
        {
            yield return new Remark(work.Number is null ? "name-twice" : "twice", rowsOfStudent[work.Student]);
        }

        if (!isDecided && roster.NumbersOf(work.Person) is [_, ..] namesakes && !namesakes.Contains(work.Student))
        {
            yield return new Remark("other-number", work.Person, string.Join(", ", namesakes));
        }

        if (roster.IsGiven && !roster.Has(work.Student))
        {
            yield return new Remark("not-on-roster");
        }
    }

    private IEnumerable<Remark> SharedPdfs(Work work) =>
        PdfsOf(work)
            .Where(pdf => rowsWithPdf[pdf.Checksum] > 1)
            .Select(pdf => Remark.Routine("same-pdf", pdf.Name, rowsWithPdf[pdf.Checksum]));

    private static IEnumerable<Remark> DoubtsOfTheMarks(Work work)
    {
        if (work.Histories.Exists(history => history.Marks.WhenGraded is not null))
        {
            yield return new Remark("marks-outdated");
        }

        if (work.Histories.Exists(history => history.Marks.WhenJoined is not null))
        {
            yield return new Remark("marks-differ");
        }
    }
}
