using PagingSim.Cli.Grade.Intake;
using PagingSim.Cli.Grade.Marking;

namespace PagingSim.Cli.Grade.Rows;

/// <summary>A line of the sheet and of the page.</summary>
/// <param name="Student">The student's number, or else the submission's name.</param>
/// <param name="Submission">The names of the uploads that its results come from.</param>
/// <param name="Parts">One for each part.</param>
/// <param name="Notes">What a person should know.</param>
internal sealed record Row(
    string Student,
    string Submission,
    IReadOnlyList<PartResult> Parts,
    IReadOnlyList<RowNote> Notes
)
{
    /// <summary>Its place among the histories, which never changes. It is null for a student who handed in nothing.</summary>
    public int? Place { get; init; }

    /// <summary>Names its files, if it has any.</summary>
    public string? Id { get; init; }

    public ReportKind? Report { get; init; }

    public IReadOnlyList<ReportFile> Pdfs { get; init; } = [];

    /// <summary>The student's name on the roster.</summary>
    public string Name { get; init; } = "";

    public IReadOnlyList<Mark> Marks => [.. Parts.Select(part => part.Mark)];

    public bool NeedsALook() => Marks.Any(mark => mark.NeedsALook()) || Notes.Any(note => !note.IsRoutine);
}
