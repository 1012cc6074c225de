using PagingSim.Checker;
using PagingSim.Checker.Building;
using PagingSim.Checker.Cases;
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

/// <summary>The facts about one part of one submission. A count is null when it could not be had.</summary>
internal sealed record Mark(Standing Standing)
{
    public int? Passed { get; init; }

    public int? Cases { get; init; }

    public int? CoursePassed { get; init; }

    public int? Leaks { get; init; }

    public IReadOnlyList<string> Causes { get; init; } = [];

    public static Mark Of(CheckResult check) =>
        new(check.Passed ? Standing.Pass : Standing.Fail)
        {
            Passed = check.Tally.Count(ruling: Ruling.Passed),
            Cases = check.Tally.Count(),
            CoursePassed = check.Tally.Count(CaseGroup.Course, Ruling.Passed),
            Leaks = check.LookedForLeaks ? check.Warnings.Count(warning => warning.Kind == WarningKind.Leak) : null,
            Causes = [.. check.Bugs.Select(fault => fault.Cause).Distinct()],
        };
}

/// <summary>All that is kept of a submission once its files are written.</summary>
/// <param name="Id">Names its files, and no other submission's.</param>
/// <param name="Student">The student's number, or else the submission's name.</param>
/// <param name="Submission">Its name in the download.</param>
/// <param name="Marks">One for each part.</param>
/// <param name="Remarks">What a person should know.</param>
internal sealed record Row(string Id, string Student, string Submission, Mark[] Marks, IReadOnlyList<Remark> Remarks)
{
    public string Notes => string.Join("; ", Remarks.Select(remark => remark.Say(Phrasebook.English)).Distinct());

    public bool NeedsALook =>
        Marks.Any(mark => mark.Standing > Standing.Fail) || Remarks.Any(remark => !remark.IsRoutine);
}
