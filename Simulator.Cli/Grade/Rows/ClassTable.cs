using PagingSim.Cli.Grade.Checking;
using PagingSim.Cli.Grade.Intake;
using PagingSim.Cli.Wording;
using PagingSim.Generator.Model;
using PagingSim.Shell.Text;

namespace PagingSim.Cli.Grade.Rows;

/// <summary>A class as it is shown: its rows, with what follows from the roster and from each other.</summary>
internal sealed class ClassTable
{
    private readonly Roster roster;
    private readonly string folder;
    private readonly string[] sandboxOptions;
    private readonly Dictionary<string, int> rowsOfStudent;
    private readonly Dictionary<string, int> rowsWithPdf;

    public ClassTable(IReadOnlyList<History> histories, Roster roster, string folder, string[] sandboxOptions)
    {
        (this.roster, this.folder, this.sandboxOptions) = (roster, folder, sandboxOptions);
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
            var causes = Rows.SelectMany(row => row.Scores)
                .SelectMany(score => score.Causes)
                .Distinct()
                .Order(StringComparer.Ordinal);
            var counted = causes.Select(cause => (Cause: cause, Counts: Count(score => score.Causes.Contains(cause))));
            return [.. counted.OrderByDescending(entry => entry.Counts.Sum())];
        }
    }

    /// <summary>For each part, how many rows have such a score.</summary>
    public int[] Count(Predicate<Score> matches) =>
        [.. Enum.GetValues<Part>().Select(part => Rows.Count(row => matches(row.Scores[(int)part])))];

    public IEnumerable<KeyValuePair<Standing, int>> Standings(Part part) =>
        Rows.CountBy(row => row.Scores[(int)part].Standing).OrderBy(pair => pair.Key);

    /// <summary>The rows of this table that have some of the work of another table's row. A join has two.</summary>
    public List<Row> RowsBehind(Row other) => RowsAt(other.Work?.Places ?? []);

    /// <summary>The rows that have any of the histories at these places of the record.</summary>
    public List<Row> RowsAt(IEnumerable<int> places) =>
        Rows.FindAll(row => row.Work is { } work && work.Places.Intersect(places).Any());

    /// <summary>Whether several rows have this student.</summary>
    public bool IsShared(string student) => rowsOfStudent.GetValueOrDefault(student) > 1;

    public SettleCommands CommandsFor(Row row) => new(folder, row.Handle, sandboxOptions);

    private static IEnumerable<ReportFile> PdfsOf(Work work) => work.Report?.Pdfs.DistinctBy(pdf => pdf.Checksum) ?? [];

    private static Row Absent(string student, string name) =>
        new(student, Work: null) { Name = name, Notes = [RowNote.Of(Remark.Routine("absent"))] };

    /// <summary>A result that is a flag by itself. The sheet has a column for it, so it is not among the notes.</summary>
    private static IEnumerable<RowNote> FlagsOfTheResults(Row row) =>
        from part in Enum.GetValues<Part>()
        let score = row.Scores[(int)part]
        where score.NeedsALook()
        select RowNote.Of(new Remark(Phrasebook.Key("result", score.Standing), part.Name()));

    // Two rows of 209900001 have the ids 209900001 and 209900001~2. The first needs a name that cannot mean both.
    private string HandleOf(Work work)
    {
        if (IsShared(work.Student))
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
            Doubts = [.. FindDoubts(work)],
        };
        var counting = row.Parts.OfType<PartVersion>();
        List<RowNote> notes =
        [
            .. row.OwnNotes,
            .. row.Doubts.Select(RowNote.Of),
            .. counting.SelectMany(version => new VersionFlags(work, version, CommandsFor(row)).Find()),
            .. SharedPdfs(work).Select(RowNote.Of),
        ];

        var (isApproved, reasons) = CheckApproval(row, work);
        notes = isApproved
            ? notes.ConvertAll(note => note with { IsRoutine = true })
            : [.. reasons.Select(RowNote.Of), .. notes];
        if (isApproved && work.Approval is { IsInherited: false })
        {
            notes.Add(RowNote.Of(Remark.Routine("cleared")));
        }

        if (work.Histories.Exists(history => history.OutdatedMarks is not null))
        {
            notes.Add(RowNote.Of(new Remark("marks-outdated")));
        }

        var flags = notes.Where(note => !note.IsRoutine).Concat(isApproved ? [] : FlagsOfTheResults(row));
        return row with { Notes = notes, Flags = [.. flags] };
    }

    private static (bool IsApproved, IEnumerable<Remark> ReasonsToLook) CheckApproval(Row row, Work work)
    {
        if (work.Approval is not { } approval)
        {
            return (false, PlainRule.FindReasons(work));
        }

        var now = Approval.Of(row, work);
        return (approval.Covers(now), approval.ChangesTo(now));
    }

    private IEnumerable<Remark> FindDoubts(Work work)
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

        if (IsShared(work.Student))
        {
            yield return new Remark(work.Number is null ? "name-twice" : "twice", rowsOfStudent[work.Student]);
        }

        var namesakes = roster.NumbersOf(work.Person);
        if (!isDecided && namesakes.Count > 0 && !namesakes.Contains(work.Student))
        {
            yield return new Remark("other-number", work.Person, string.Join(", ", namesakes));
        }

        if (roster.IsGiven && !roster.Has(work.Student))
        {
            yield return new Remark("not-on-roster");
        }

        // Someone edited or deleted sources/3-1/KIM/os3-1.c before a recheck.
        foreach (var part in Enum.GetValues<Part>().Where(part => work.Counting(part) is { Result.IsOutdated: true }))
        {
            yield return new Remark("not-rechecked", part.Name());
        }
    }

    private IEnumerable<Remark> SharedPdfs(Work work) =>
        PdfsOf(work)
            .Where(pdf => rowsWithPdf[pdf.Checksum] > 1)
            .Select(pdf => Remark.Routine("same-pdf", pdf.Name, rowsWithPdf[pdf.Checksum]));
}
