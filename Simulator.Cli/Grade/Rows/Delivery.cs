using PagingSim.Cli.Grade.Intake;
using PagingSim.Cli.Grade.Marking;
using PagingSim.Cli.Wording;

namespace PagingSim.Cli.Grade.Rows;

// The names in these records are a stored format. A test opens the results of each release.

/// <summary>All that one user has handed in, in the order in which it was graded. Nothing is ever taken out.</summary>
/// <param name="Id">Names its files, and no other row's.</param>
/// <param name="Deliveries">At least one.</param>
/// <param name="MarksWhenGraded">The typed marks that the row had when it was last graded again, until they are changed.</param>
internal sealed record History(string Id, IReadOnlyList<Delivery> Deliveries, string? MarksWhenGraded = null);

/// <summary>What one user had in one download, and what came of it.</summary>
/// <param name="Download">The download's name, or empty if that was not recorded.</param>
/// <param name="Sender">Who handed it in.</param>
/// <param name="Parts">One for each part. It is null where the source is one that the row had already.</param>
/// <param name="Ungraded">The sources that neither part took.</param>
/// <param name="Notes">What a person should know of it.</param>
/// <param name="Report">Null when there may be one in what could not be read.</param>
/// <param name="Pdfs">Its reports that are PDFs.</param>
/// <param name="Fingerprint">Tells the same upload in another download, or is empty if that was not recorded.</param>
/// <param name="OtherLimits">The limits that it was checked with, or empty for those of the class.</param>
internal sealed record Delivery(
    string Download,
    Sender Sender,
    IReadOnlyList<PartResult?> Parts,
    IReadOnlyList<StoredSource> Ungraded,
    IReadOnlyList<RowNote> Notes,
    ReportKind? Report,
    IReadOnlyList<ReportFile> Pdfs,
    string Fingerprint,
    string OtherLimits
)
{
    public bool HasAnySource() => Parts.Any(part => part is null || part.Mark.HasSource());
}

/// <summary>What is known of who handed something in.</summary>
/// <param name="Submission">Its name in the download.</param>
/// <param name="User">Null when it did not come through a site.</param>
/// <param name="Number">The student number in its names, if there is one.</param>
/// <param name="Notes">How that number was chosen, and what is in doubt.</param>
internal sealed record Sender(string Submission, SiteUser? User, string? Number, IReadOnlyList<RowNote> Notes)
{
    public bool IsSure() => Notes.All(note => note.IsRoutine);

    /// <summary>Both came through the site, or both came another way.</summary>
    public bool CameTheSameWayAs(Sender other) => User?.Site == other.User?.Site;

    /// <summary>Outside a site, the name is all that there is beside the number.</summary>
    public string Stem() => FileNames.Stem(Submission.Split(Upload.BetweenNames)[0]);
}

/// <summary>What came of one part of a delivery.</summary>
/// <param name="Mark">The facts.</param>
/// <param name="Feedback">What the student is told.</param>
/// <param name="Sources">Its files.</param>
/// <param name="Download">The download that these files first came in.</param>
internal sealed record PartResult(Mark Mark, string Feedback, IReadOnlyList<StoredSource> Sources, string Download)
{
    public bool HasTheContentsOf(IEnumerable<StoredSource> others) =>
        Sources.Count > 0 && ChecksumsOf(Sources).SequenceEqual(ChecksumsOf(others));

    private static IEnumerable<string> ChecksumsOf(IEnumerable<StoredSource> sources) =>
        sources.Select(source => source.Checksum).Order(StringComparer.Ordinal);
}

/// <summary>A file under <c>sources/</c>, by its name without folders.</summary>
internal sealed record StoredSource(string Name, string Checksum);

/// <summary>A remark as it is stored: in words, since a later release may not know its key.</summary>
internal sealed record RowNote(string English, string Korean, bool IsRoutine, Part? Part = null)
{
    public static RowNote Of(Remark remark) =>
        new(remark.Say(Phrasebook.English), remark.Say(Phrasebook.Korean), remark.IsRoutine, remark.Part);

    public string In(Phrasebook book) => book == Phrasebook.Korean ? Korean : English;
}
