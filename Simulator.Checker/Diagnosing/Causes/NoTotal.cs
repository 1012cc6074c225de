namespace PagingSim.Checker.Diagnosing.Causes;

internal sealed class NoTotal() : Cause("no-total", Method.Setting)
{
    // A last line with numbers in it may be a total in other words.
    public override IEnumerable<Remedy> Propose(Trial failure) =>
        When(
            !failure.IsAbnormal
                && failure.Aspects.HasFlag(Aspects.Total)
                && !failure.Deviations.HasFlag(Aspects.ProcessCount)
                && failure.Printed is [.., not { Kind: LineKind.Foreign, Numbers.Length: > 1 }]
                && failure.Printed.Exists(line => line.Kind == LineKind.Process)
                && !failure.Printed.Exists(line =>
                    line.Source.Text.Contains("total", StringComparison.OrdinalIgnoreCase)
                ),
            theory => theory.Excuse(Aspects.Total)
        );

    public override bool ShowsBesideAnother(Trial before, Trial after) => true;
}
