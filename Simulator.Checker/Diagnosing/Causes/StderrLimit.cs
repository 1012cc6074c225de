using PagingSim.Checker.Running;

namespace PagingSim.Checker.Diagnosing.Causes;

internal sealed class StderrLimit() : Cause("stderr-limit", Method.Setting)
{
    public override IEnumerable<Remedy> Propose(Trial failure) =>
        When(failure.Run.StoppedFor == Ruling.FloodedError && !failure.Theory.Conditions.HasRoomForErrors, theory =>
            theory with
            {
                Conditions = theory.Conditions with { HasRoomForErrors = true },
            }
        );

    public override bool ShowsBesideAnother(Trial before, Trial after) => !after.IsAbnormal;
}
