using PagingSim.Checker.Building;
using PagingSim.Checker.Diagnosing;
using PagingSim.Checker.Judging;

namespace PagingSim.Checker;

/// <summary>All that a check found out. There is a fault exactly when a case failed.</summary>
internal sealed record CheckResult(
    CheckRequest Request,
    Tally Tally,
    IReadOnlyList<Fault> Faults,
    IReadOnlyList<Warning> Warnings,
    IReadOnlyList<Note> Notes
)
{
    public bool Passed => Faults.Count == 0;

    /// <summary>Every case, if the request keeps them.</summary>
    public IReadOnlyList<CaseResult> Results { get; init; } = [];

    /// <summary>The failing cases that no fault accounts for, because the experiments were cut short.</summary>
    public int Unexamined =>
        Tally.Suspects.Count(suspect =>
            suspect.Verdict.IsFailure && !Faults.Any(fault => fault.Cases.Contains(suspect.Case.Label.Name))
        );

    public bool LookedForLeaks { get; init; }

    /// <summary>The user's files that went into the build, headers included.</summary>
    public IReadOnlyList<string> Files { get; init; } = [];
}
