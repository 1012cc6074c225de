using PagingSim.Checker;
using PagingSim.Checker.Building;
using PagingSim.Checker.Cases;
using PagingSim.Checker.Diagnosing;
using PagingSim.Checker.Running;
using PagingSim.Cli.Grade.Intake;
using PagingSim.Cli.Wording;

namespace PagingSim.Cli.Grade.Marking;

internal enum Standing
{
    Pass,
    Fail,
    NoCompile,
    Missing,
    Ambiguous,
    Unreadable,
}

/// <summary>The facts about one part of one submission. A value is null when it could not be had.</summary>
internal sealed record Mark(Standing Standing)
{
    public int? Passed { get; init; }

    public int? Cases { get; init; }

    public int? CoursePassed { get; init; }

    public int? Leaks { get; init; }

    public IReadOnlyList<string> Causes { get; init; } = [];

    public int? JudgePassed { get; init; }

    public int? NotRun { get; init; }

    /// <summary>The steps that pass.</summary>
    public IReadOnlyList<string>? Steps { get; init; }

    public static Mark Of(CheckResult check) =>
        new(check.Passed ? Standing.Pass : Standing.Fail)
        {
            Passed = check.Tally.Count(ruling: Ruling.Passed),
            Cases = check.Tally.Count(),
            CoursePassed = check.Tally.Count(CaseGroup.Course, Ruling.Passed),
            Leaks = check.LookedForLeaks ? check.Warnings.Count(warning => warning.Kind == WarningKind.Leak) : null,
            Causes = [.. check.Bugs.Select(bug => bug.Cause).Distinct()],
            JudgePassed = check.JudgePassed,
            NotRun = check.Tally.Count(ruling: Ruling.NotRun),
            Steps = [.. check.StepsThat(StepState.Pass).Select(step => step.Name)],
        };
}

/// <summary>A remark as it is stored: in words, since a later release may not know its key.</summary>
internal sealed record RowNote(string English, string Korean, bool IsRoutine)
{
    public static RowNote Of(Remark remark) =>
        new(remark.Say(Phrasebook.English), remark.Say(Phrasebook.Korean), remark.IsRoutine);

    public string In(Phrasebook book) => book == Phrasebook.Korean ? Korean : English;
}

/// <summary>All that is kept of a submission once its files are written.</summary>
/// <param name="Id">Names its files, and no other submission's. It is null for a student who handed in nothing.</param>
/// <param name="Student">The student's number, or else the submission's name.</param>
/// <param name="Submission">Its name in the download.</param>
/// <param name="Marks">One for each part.</param>
/// <param name="Notes">What a person should know.</param>
internal sealed record Row(
    string? Id,
    string Student,
    string Submission,
    IReadOnlyList<Mark> Marks,
    IReadOnlyList<RowNote> Notes
)
{
    public ReportKind? Report { get; init; }

    /// <summary>The student's name on the roster.</summary>
    public string Name { get; init; } = "";

    public bool NeedsALook() => Marks.Any(mark => mark.Standing > Standing.Fail) || Notes.Any(note => !note.IsRoutine);

    public Row WithNote(Remark remark) => this with { Notes = [.. Notes, RowNote.Of(remark)] };
}
