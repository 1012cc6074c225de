using System.Text.Json.Serialization;
using PagingSim.Cli.Grade.Checking;
using PagingSim.Cli.Grade.Intake;

namespace PagingSim.Cli.Grade.Rows;

// What is stored of the model in Work.cs. The names in these records are a format, and a test opens the results of each
// release. A turn counts the runs that changed the class, so it tells what came later. A zip's dates cannot: Moodle
// stamps every entry with the time of the download.

/// <summary>The uploads that <c>grade</c> took for one person's. Only a decision takes anything out.</summary>
internal sealed record History(
    string Id,
    IReadOnlyList<Submission> Submissions,
    IReadOnlyList<PartVersion> Versions,
    IReadOnlyList<ReportVersion> Reports,
    Decisions Decisions
)
{
    /// <summary>The marks that staff had typed when its results changed. It is flagged while they are still these.</summary>
    public string? OutdatedMarks { get; init; }

    /// <summary>The names that its row has had, so that a command that we printed still finds it after a decision.</summary>
    public IReadOnlyList<string>? Handles { get; init; }

    /// <summary>Its id is the upload's name until the results are written.</summary>
    public static History Of(List<Submission> uploads) =>
        new(uploads[0].Sender.Submission, uploads, [], [], Decisions.None());

    /// <summary>False when the chosen version has been moved to another student.</summary>
    public bool Has(Choice choice) =>
        Versions.Any(version => (version.Part, version.Checksum) == (choice.Part, choice.Checksum));

    public int LastTurn() =>
        Submissions
            .Select(submission => submission.Turn)
            .Concat(Decisions.Choices.Select(choice => choice.Turn))
            .Concat(Versions.Select(version => version.Turn))
            .Max();
}

/// <summary>What one person had in one download.</summary>
/// <param name="Turn">When it came.</param>
/// <param name="Download">The download's name, or null if that was not recorded.</param>
/// <param name="Sender">Who handed it in.</param>
/// <param name="Fingerprint">Tells the same upload in another download.</param>
/// <param name="Parts">For each part, the checksum of its version, or null when it has none.</param>
/// <param name="Ungraded">The sources and headers that neither part took.</param>
/// <param name="Notes">What a person should know of it.</param>
/// <param name="Report">Null when there may be one that was not seen.</param>
internal sealed record Submission(
    int Turn,
    string? Download,
    Sender Sender,
    string Fingerprint,
    IReadOnlyList<string?> Parts,
    IReadOnlyList<StoredSource> Ungraded,
    IReadOnlyList<RowNote> Notes,
    ReportKind? Report = null
)
{
    /// <summary>Something in it could not be read, so a part that seems missing may be there.</summary>
    public bool IsDamaged { get; init; }

    /// <summary>An earlier row has the same name on the site, and another id.</summary>
    public bool HasANamesake { get; init; }

    /// <summary>Whether the row is in doubt when the roster does not confirm the name on this upload.</summary>
    public bool NeedsItsNameConfirmed { get; init; }

    public bool Has(PartVersion version) => Parts[(int)version.Part] == version.Checksum;

    public bool HasAPart() => Parts.Any(checksum => checksum is not null);
}

/// <summary>One version of a part.</summary>
/// <param name="Part">The part.</param>
/// <param name="Checksum">Tells it from the other versions. See <see cref="PartSources"/>.</param>
/// <param name="Turn">When it first came.</param>
/// <param name="Download">The download that it first came in.</param>
/// <param name="Sources">Its files. The one with <c>main</c> comes first.</param>
/// <param name="Result">What checking it gave.</param>
internal sealed record PartVersion(
    Part Part,
    string Checksum,
    int Turn,
    string? Download,
    IReadOnlyList<StoredSource> Sources,
    Result Result
)
{
    /// <summary>A person gave it with <c>settle --use</c>.</summary>
    public bool IsFromTheStaff { get; init; }
}

/// <summary>What checking a version gave.</summary>
/// <param name="Score">The facts.</param>
/// <param name="Feedback">What the student is told.</param>
/// <param name="Notes">What a person should know before giving a mark.</param>
/// <param name="OtherLimits">The limits that it was checked with, or null for those of the class.</param>
internal sealed record Result(
    [property: JsonPropertyName("mark")] Score Score,
    string Feedback,
    IReadOnlyList<RowNote> Notes,
    string? OtherLimits = null
)
{
    /// <summary>A better score that the same version had before it was checked again.</summary>
    public Score? BetterBefore { get; init; }

    /// <summary>Its sources were changed or gone at the last recheck, so it is from the cases before that.</summary>
    public bool IsOutdated { get; init; }

    public static Result Of(CheckedPart checkedPart, Part part, string? otherLimits = null) =>
        new(
            checkedPart.Score,
            checkedPart.Feedback,
            [.. checkedPart.Remarks.Select(remark => RowNote.Of(remark with { Part = part }))],
            otherLimits
        );

    /// <summary>A pass that became a fail stays flagged through further checks, until it is a pass again.</summary>
    public Result Replacing(Result earlier) =>
        this with
        {
            BetterBefore = Array.Find([earlier.BetterBefore, earlier.Score], other =>
                other is not null && Score.IsWorseThan(other)
            ),
        };
}

/// <summary>One version of the report. Its checksum and its download are null where they were not recorded.</summary>
internal sealed record ReportVersion(
    string? Checksum,
    int Turn,
    string? Download,
    ReportKind Kind,
    IReadOnlyList<ReportFile> Pdfs
)
{
    public static string ChecksumOf(IEnumerable<ReportFile> files) =>
        Intake.Checksum.Of(files.Select(file => file.Checksum).Distinct().Order(StringComparer.Ordinal));
}

/// <summary>What a person has decided with <c>settle</c>. No run of <c>grade</c> changes this.</summary>
/// <param name="Choices">The version that counts, for each part that has a choice.</param>
/// <param name="Student">Whose it is.</param>
/// <param name="Approval">The row as it was last approved.</param>
/// <param name="GaveWorkAway">One of its uploads was moved to another student.</param>
internal sealed record Decisions(
    IReadOnlyList<Choice> Choices,
    string? Student = null,
    Approval? Approval = null,
    bool GaveWorkAway = false
)
{
    public static Decisions None() => new([]);

    public bool AreNone() => this is { Choices: [], Student: null, Approval: null, GaveWorkAway: false };

    public Decisions With(Choice choice) =>
        this with
        {
            Choices = [.. Choices.Where(other => other.Part != choice.Part), choice],
        };
}

internal sealed record Choice(Part Part, string Checksum, int Turn);
