using PagingSim.Checker.Building;
using PagingSim.Checker.Cases;
using PagingSim.Checker.Judging;

namespace PagingSim.Checker.Diagnosing;

/// <summary>One thing that is wrong with a program.</summary>
/// <param name="Cause">Its released name.</param>
/// <param name="Advice">Which advice fits. A cause may have several forms.</param>
/// <param name="Cases">The failing cases that it has a part in.</param>
/// <param name="Witness">Its smallest input.</param>
internal sealed record Fault(string Cause, string Advice, IReadOnlyList<string> Cases, Witness Witness)
{
    /// <summary>The form of the assignment that the program solves, once this fault is set aside.</summary>
    public Variant Solves { get; init; } = Witness.Variant;
}

/// <summary>An input that shows a fault, what the program did on it, and all that is needed to see that again.</summary>
internal sealed record Witness(
    Workload Workload,
    byte[] Input,
    Variant Variant,
    Conditions Conditions,
    ReplayRecipe ReplayRecipe,
    Verdict Verdict
)
{
    /// <summary>False when the input is ungraded, or the expected report is not our simulator's.</summary>
    public bool IsOurs { get; init; } = true;

    /// <summary>It differs from the verdict's in its conditions or form, because other faults are set aside.</summary>
    public bool IsBehindOthers { get; init; }

    public Place? Crash { get; init; }

    /// <summary>It ends differently on the usual 8 MiB of stack.</summary>
    public bool UsesLargeStack { get; init; }
}
