using PagingSim.Checker.Building;
using PagingSim.Checker.Diagnosing;
using PagingSim.Checker.Judging;

namespace PagingSim.Checker;

/// <summary>All that a check found out. There is a bug exactly when a case failed.</summary>
internal sealed record CheckResult(CheckRequest Request, Tally Tally, DiagnosisResult Diagnosis)
{
    public IReadOnlyList<Bug> Bugs => Diagnosis.Bugs;

    public bool Passed => Bugs.Count == 0;

    public IReadOnlyList<Warning> Warnings { get; init; } = [];

    public IReadOnlyList<Note> Notes { get; init; } = [];

    /// <summary>Every case, if the request keeps them.</summary>
    public IReadOnlyList<CaseResult> Results { get; init; } = [];

    /// <summary>How the user makes each build that a bug was seen in.</summary>
    public required IReadOnlyDictionary<BuildOptions, ReplayRecipe> Recipes { get; init; }

    public bool LookedForLeaks { get; init; }

    /// <summary>How many of the course's files pass without our fills, if the request asks.</summary>
    public int? JudgePassed { get; init; }

    /// <summary>The user's files that went into the build, headers included.</summary>
    public IReadOnlyList<string> Files { get; init; } = [];

    public IEnumerable<Step> StepsThat(StepState state) =>
        Diagnosis.Steps.Where(step => step.State == state).Select(step => step.Step);
}
