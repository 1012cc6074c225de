using PagingSim.Checker.Cases;

namespace PagingSim.Checker.Diagnosing.Causes;

/// <summary>The program works when its input is a file instead of a pipe.</summary>
internal sealed class SeeksInput() : Cause("seeks-input", Method.Setting)
{
    public override IEnumerable<Remedy> Propose(Trial failure) =>
        When(
            !OperatingSystem.IsWindows() && failure.Workload.IsPlain() && !failure.Theory.Conditions.InputIsFile,
            theory => theory with { Conditions = theory.Conditions with { InputIsFile = true } }
        );

    public override Task<bool> Confirm(Lab lab, Trial before, Trial after) => ReadsItsInput(lab, after);

    public override bool ShowsBesideAnother(Trial before, Trial after) => Lessens(before, after);
}
