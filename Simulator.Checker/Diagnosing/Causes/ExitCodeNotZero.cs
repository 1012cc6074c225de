namespace PagingSim.Checker.Diagnosing.Causes;

internal sealed class ExitCodeNotZero() : Cause("exit-code", Method.Setting)
{
    public override IEnumerable<Remedy> Propose(Trial failure) =>
        When(!failure.IsAbnormal && failure.Aspects.HasFlag(Aspects.ExitCode), theory =>
            theory.Excuse(Aspects.ExitCode)
        );

    // Without its total the program gave up, and the code only says so.
    public override bool ShowsBesideAnother(Trial before, Trial after) => !before.Deviations.HasFlag(Aspects.Total);
}
