using PagingSim.Checker.Cases;
using PagingSim.Checker.Judging;

namespace PagingSim.Checker.Diagnosing;

/// <summary>One thing that is wrong with a program.</summary>
/// <param name="Cause">Its released name.</param>
/// <param name="Advice">Which advice fits. A cause may have several forms.</param>
/// <param name="Step">Where it shows first, or null when only a case shows it.</param>
/// <param name="Witness">Its smallest input.</param>
internal sealed record Bug(string Cause, string Advice, Step? Step, Witness Witness)
{
    public const string Unexplained = "unexplained";

    /// <summary>The advice for a case whose expected report is not our simulator's.</summary>
    public const string NotOurs = "unexplained.not-ours";

    /// <summary>The advice for a case that has a header, in a folder where others have none.</summary>
    public const string OtherEdition = "unexplained.other-edition";

    /// <summary>The advice when the budget was spent before a cause was found.</summary>
    public const string Unfinished = "unexplained.unfinished";

    /// <summary>The failing cases that it has a part in.</summary>
    public List<string> Cases { get; } = [];

    /// <summary>The form of the assignment that the program solves, once this bug is set aside.</summary>
    public Variant Solves { get; init; } = Witness.Theory.Variant;
}

/// <summary>An input that shows a bug, what the program did on it, and all that is needed to see that again.</summary>
internal sealed record Witness(Workload Workload, Theory Theory, Verdict Verdict)
{
    public byte[] Input => Theory.Encode(Workload);

    /// <summary>The most basic first.</summary>
    public IReadOnlyList<Fact> Facts { get; init; } = [];

    public SourceError? Error { get; init; }

    /// <summary>Null unless both the right report and the output are short enough to be shown whole.</summary>
    public WholeReports? Whole { get; init; }

    /// <summary>Other bugs are set aside, so an input that passes here does so only once those are fixed.</summary>
    public bool IsBehindOthers { get; init; }

    /// <summary>It does the same without our fill of the heap.</summary>
    public bool NeedsNoFill { get; init; }

    /// <summary>It ends differently on the usual 8 MiB of stack.</summary>
    public bool UsesLargeStack { get; init; }
}

/// <summary>The lines of the right report, and those that the judge would compare with them.</summary>
internal sealed record WholeReports(List<OutputLine> Expected, List<OutputLine> Printed);

/// <summary>What the diagnosis found. A step fails when it has a bug of its own, the earlier bugs set aside.</summary>
internal sealed record DiagnosisResult(
    IReadOnlyList<(Step Step, StepState State)> Steps,
    IReadOnlyList<Bug> Bugs,
    Budget Budget
)
{
    /// <summary>The steps after a bug were taken with that bug set aside.</summary>
    public bool SetsBugsAside { get; init; }
}
