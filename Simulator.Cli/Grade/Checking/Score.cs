using PagingSim.Checker;
using PagingSim.Checker.Building;
using PagingSim.Checker.Cases;
using PagingSim.Checker.Diagnosing;
using PagingSim.Checker.Running;
using PagingSim.Cli.Grade.Intake;
using PagingSim.Cli.Wording;

namespace PagingSim.Cli.Grade.Checking;

internal enum Standing
{
    Pass,
    Fail,
    NoCompile,
    Missing,
    Ambiguous,
    Unreadable,
}

/// <summary>What checking one part gave. A mark is what a person types. A value is null when it could not be had.</summary>
internal sealed record Score(Standing Standing) : IWorded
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

    /// <summary>The steps that fail. The others were not examined.</summary>
    public IReadOnlyList<string>? FailedSteps { get; init; }

    /// <summary>A missing part and a failing one are plain results. A compiler may refuse what the student's own accepts.</summary>
    public bool NeedsALook() => Standing is Standing.NoCompile or Standing.Ambiguous or Standing.Unreadable;

    /// <summary>A fail after a pass, fewer of the same cases, or more leaks in a pass.</summary>
    public bool IsWorseThan(Score other)
    {
        if (Rank() != other.Rank())
        {
            return Rank() < other.Rank();
        }

        return Standing == Standing.Pass ? Leaks > other.Leaks : Cases == other.Cases && Passed < other.Passed;
    }

    /// <summary>What a person's mark rests on. A pass of 37 cases and a pass of 237 are the same.</summary>
    public string Gist() => Standing == Standing.Pass ? $"{Standing} {Leaks}" : $"{Standing} {Passed}/{Cases} {Leaks}";

    /// <summary>Such as "fail (30/37)" or "pass (37/37, leaks: 2)".</summary>
    public string Say(Phrasebook book)
    {
        string standing = book.Say(Phrasebook.Key("standing", Standing));
        return Cases is null ? standing : book.Say(Leaks > 0 ? "mark.leaks" : "mark", standing, Passed, Cases, Leaks);
    }

    public string Describe() => Say(Phrasebook.English);

    public static Score Of(CheckResult check) =>
        new(check.Passed ? Standing.Pass : Standing.Fail)
        {
            Passed = check.Tally.Count(ruling: Ruling.Passed),
            Cases = check.Tally.Count(),
            CoursePassed = check.Tally.Count(CaseGroup.Course, Ruling.Passed),
            Leaks = check.LookedForLeaks ? check.Warnings.Count(warning => warning.Kind == WarningKind.Leak) : null,
            Causes = [.. check.Bugs.Select(bug => bug.Cause).Distinct()],
            JudgePassed = check.JudgePassed,
            NotRun = check.Tally.Count(ruling: Ruling.NotRun),
            // The diagnosis takes a program for the other part through that part's steps, which earn nothing here.
            Steps = SolvesTheOtherPart(check) ? [] : NamesOfSteps(check, StepState.Pass),
            FailedSteps = SolvesTheOtherPart(check) ? [Step.OneAccess.Name] : NamesOfSteps(check, StepState.Fail),
        };

    private static bool SolvesTheOtherPart(CheckResult check) =>
        check.Bugs.Any(bug => bug.Solves.Part != check.Request.Variant.Part);

    private static List<string> NamesOfSteps(CheckResult check, StepState state) =>
        [.. check.StepsThat(state).Select(step => step.Name)];

    private int Rank() =>
        Standing switch
        {
            Standing.Pass => 2,
            Standing.Fail => 1,
            _ => 0,
        };
}
