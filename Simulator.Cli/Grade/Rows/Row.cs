using PagingSim.Cli.Grade.Checking;
using PagingSim.Cli.Grade.Intake;

namespace PagingSim.Cli.Grade.Rows;

/// <summary>A line of the sheet and of the page.</summary>
/// <param name="Student">The student's number, or else the submission's name.</param>
/// <param name="Work">Null for a student of the roster who handed in nothing.</param>
internal sealed record Row(string Student, Work? Work)
{
    /// <summary>What <c>settle</c> takes as this row's name. It is the student, unless two rows share that.</summary>
    public string Handle { get; init; } = Student;

    /// <summary>The student's name on the roster.</summary>
    public string Name { get; init; } = "";

    /// <summary>Another row has the same student.</summary>
    public bool SharesItsStudent { get; init; }

    /// <summary>What the student may read too.</summary>
    public IReadOnlyList<RowNote> OwnNotes { get; init; } = [];

    public IReadOnlyList<RowNote> Notes { get; init; } = [];

    /// <summary>What can come to be in doubt while its work stays the same: a new roster may lack its student, for example.</summary>
    public IReadOnlyList<Remark> Doubts { get; init; } = [];

    /// <summary>Every reason for a person to look at it.</summary>
    public IReadOnlyList<RowNote> Flags { get; init; } = [];

    public string? Id => Work?.Id;

    /// <summary>Where its histories are in the class's record.</summary>
    public List<int> Places => Work?.Places ?? [];

    /// <summary>The version that counts in each part, or null.</summary>
    public IReadOnlyList<PartVersion?> Parts { get; } =
    [.. Enum.GetValues<Part>().Select(part => Work?.Counting(part))];

    public IReadOnlyList<Score> Scores =>
        [
            .. Parts.Select(version =>
                version?.Result.Score
                ?? new Score(Latest is { IsDamaged: true } ? Standing.Unreadable : Standing.Missing)
            ),
        ];

    /// <summary>The names of the uploads that its results come from.</summary>
    public string Submission
    {
        get
        {
            // The staff's copy stands for the upload that it repairs.
            Submission? UploadOf(PartVersion version) =>
                Work?.FirstWith(version) ?? Work?.FirstSubmissions.Find(upload => upload.Download == version.Download);
            var firsts = Parts.OfType<PartVersion>().Select(UploadOf);
            var shown = Work?.FirstSubmissions.Intersect(firsts).DefaultIfEmpty(Latest) ?? [];
            return string.Join(
                Upload.BetweenNames,
                shown.Select(submission => submission?.Sender.Submission).Distinct()
            );
        }
    }

    public ReportKind? Report => Work is null ? ReportKind.Missing : Work.Report?.Kind ?? Latest?.Report;

    private Submission? Latest => Work?.FirstSubmissions[^1];

    public bool NeedsALook() => Flags.Count > 0;

    /// <summary>Differs when another version counts in the part, or when checking it again gave another result.</summary>
    public string? StateOf(Part part) =>
        Parts[(int)part] is { } version ? $"{version.Checksum} {version.Result.Score.Gist()}" : null;

    /// <summary>Differs when another report counts. One without a download is not known to be new.</summary>
    public string? StateOfTheReport() =>
        Work?.Report is { Download: not null } report ? $"{report.Turn} {report.Download}" : null;

    /// <summary>All that a typed mark may rest on.</summary>
    public string State() => string.Join('\n', Enum.GetValues<Part>().Select(StateOf).Append(StateOfTheReport()));
}
