using PagingSim.Checker;
using PagingSim.Checker.Building;
using PagingSim.Checker.Cases;
using PagingSim.Checker.Diagnosing;
using PagingSim.Checker.Running;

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

    /// <summary>A source for the part was found and read, whatever came of it.</summary>
    public bool HasSource() => Standing is not (Standing.Missing or Standing.Unreadable);

    /// <summary>A missing part and a failing one are plain results. A compiler may refuse what the student's own accepts.</summary>
    public bool NeedsALook() => Standing is Standing.NoCompile or Standing.Ambiguous or Standing.Unreadable;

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
            Steps = StepsPassedIn(check),
        };

    // The diagnosis takes a program for the other part through that part's steps, which earn nothing here.
    private static List<string> StepsPassedIn(CheckResult check)
    {
        bool solvesTheOtherPart = check.Bugs.Any(bug => bug.Solves.Part != check.Request.Variant.Part);
        return solvesTheOtherPart ? [] : [.. check.StepsThat(StepState.Pass).Select(step => step.Name)];
    }
}
