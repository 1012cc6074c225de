using PagingSim.Checker.Diagnosing;
using PagingSim.Checker.Judging;
using PagingSim.Checker.Running;

namespace PagingSim.Checker;

/// <summary>All that a check found out. There is a diagnosis exactly when a case failed.</summary>
internal sealed record CheckResult(
    CheckRequest Request,
    Subject Subject,
    Tally Tally,
    IReadOnlyList<CaseResult> ResultsForJUnit,
    Diagnosis? Diagnosis,
    IReadOnlyList<string> CompilerWarnings,
    IReadOnlyList<string> MemoryWarnings)
{
    public bool Passed => Diagnosis is null;
}
