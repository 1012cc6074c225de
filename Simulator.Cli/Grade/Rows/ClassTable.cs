using PagingSim.Cli.Grade.Checking;
using PagingSim.Cli.Grade.Intake;
using PagingSim.Cli.Wording;
using PagingSim.Generator.Model;

namespace PagingSim.Cli.Grade.Rows;

/// <summary>A class as it is shown: its rows, with their notes and flags.</summary>
internal sealed class ClassTable
{
    private readonly string folder;
    private readonly string[] sandboxOptions;
    private readonly Dictionary<string, int> rowsWithPdf;
    private readonly Dictionary<int, Row> rowAtPlace;

    /// <param name="rows">See <see cref="RowList"/>.</param>
    /// <param name="typedOver">The students in whose rows someone has typed over our cells.</param>
    /// <param name="folder">The folder of results, for the commands in the flags.</param>
    /// <param name="sandboxOptions">What those commands need to run a program.</param>
    public ClassTable(List<Row> rows, HashSet<string> typedOver, string folder, string[] sandboxOptions)
    {
        (this.folder, this.sandboxOptions) = (folder, sandboxOptions);
        rowsWithPdf = rows.SelectMany(row => PdfsOf(row.Work)).CountBy(pdf => pdf.Checksum).ToDictionary();
        Rows = rows.ConvertAll(row => WithNotes(row, typedOver.Contains(row.Student)));
        rowAtPlace = Rows.SelectMany(row => row.Places, (row, place) => (place, row)).ToDictionary();
    }

    public static ClassTable Empty { get; } = new([], [], "", []);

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

    /// <summary>The rows that have any of the histories at these places of the record. A join has two behind it.</summary>
    public List<Row> RowsAt(IEnumerable<int> places) =>
        [.. places.Select(rowAtPlace.GetValueOrDefault).OfType<Row>().Distinct()];

    public SettleCommands CommandsFor(Row row) => new(folder, row.Handle, sandboxOptions);

    private static IEnumerable<ReportFile> PdfsOf(Work? work) =>
        work?.Report?.Pdfs.DistinctBy(pdf => pdf.Checksum) ?? [];

    /// <summary>A result that is a flag by itself. The sheet has a column for it, so it is not among the notes.</summary>
    private static IEnumerable<RowNote> FlagsOfTheResults(Row row) =>
        from part in Enum.GetValues<Part>()
        let score = row.Scores[(int)part]
        where score.NeedsALook()
        select RowNote.Of(new Remark(Phrasebook.Key("result", score.Standing), part.Name()));

    private Row WithNotes(Row row, bool wasTypedOver)
    {
        RowNote[] onTheSheet = wasTypedOver ? [RowNote.Of(new Remark("typed-over"))] : [];
        if (row.Work is not { } work)
        {
            return row with { Notes = [RowNote.Of(Remark.Routine("absent")), .. onTheSheet], Flags = onTheSheet };
        }

        row = row with { OwnNotes = UploadNotes.Of(work) };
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
        if (isApproved)
        {
            notes.Add(RowNote.Of(Remark.Routine("cleared")));
        }

        if (work.Histories.Exists(history => history.OutdatedMarks is not null))
        {
            notes.Add(RowNote.Of(new Remark("marks-outdated")));
        }

        notes.AddRange(onTheSheet);
        var flags = notes.Where(note => !note.IsRoutine).Concat(isApproved ? [] : FlagsOfTheResults(row));
        return row with { Notes = notes, Flags = [.. flags] };
    }

    private static (bool IsApproved, IEnumerable<Remark> ReasonsToLook) CheckApproval(Row row, Work work)
    {
        if (work.Approval is not { } approval)
        {
            return (false, PlainRule.FindReasons(work));
        }

        var now = Approval.Of(row);
        return (approval.Covers(now), approval.ChangesTo(now));
    }

    private IEnumerable<Remark> SharedPdfs(Work work) =>
        PdfsOf(work)
            .Where(pdf => rowsWithPdf[pdf.Checksum] > 1)
            .Select(pdf => Remark.Routine("same-pdf", pdf.Name, rowsWithPdf[pdf.Checksum]));
}
