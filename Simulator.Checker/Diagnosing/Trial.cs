using PagingSim.Checker.Cases;
using PagingSim.Checker.Running;

namespace PagingSim.Checker.Diagnosing;

/// <summary>One run, judged under a theory.</summary>
/// <param name="Workload">What the program was given, after the theory's repairs.</param>
/// <param name="Theory">What was set aside.</param>
/// <param name="Run">What the program did.</param>
/// <param name="Printed">Its output.</param>
/// <param name="Deviations">Every respect in which it is wrong, whether excused or not.</param>
internal sealed record Trial(
    Workload Workload,
    Theory Theory,
    Execution Run,
    List<ReportLine> Printed,
    Aspects Deviations
)
{
    public Aspects Aspects => Deviations & ~Theory.Excused;

    public bool Passes => Aspects == Aspects.None;

    public bool IsAbnormal => Deviations == Aspects.All;

    /// <summary>The program reports the right processes and lengths.</summary>
    public bool HasReadItsInput =>
        (Deviations & (Aspects.ProcessCount | Aspects.Pid | Aspects.ProcessReferences)) == Aspects.None;

    public Part Part => Theory.Variant.Part;

    public Ending Ending => Simulation.Run(Workload, Part).Ending;

    public Traits Traits => Case.TraitsOf(Workload, Simulation.Run(Workload, Part));

    public Trial Excuse(Aspects aspects) => this with { Theory = Theory.Excuse(aspects) };

    /// <summary>Both end in the same abnormal way, or both end normally.</summary>
    public bool EndsLike(Trial other) =>
        IsAbnormal ? other.IsAbnormal && Run.StoppedFor == other.Run.StoppedFor : !other.IsAbnormal;

    public bool Resembles(Trial other) => EndsLike(other) && (Aspects & other.Aspects) != Aspects.None;
}
