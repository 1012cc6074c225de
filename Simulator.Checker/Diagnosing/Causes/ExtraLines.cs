namespace PagingSim.Checker.Diagnosing.Causes;

internal sealed class ExtraLines() : Cause(Id, Method.Setting)
{
    public const string Id = "extra-lines";

    public override IEnumerable<Remedy> Propose(Trial failure) =>
        When(!failure.IsAbnormal && failure.Aspects.HasFlag(Aspects.ForeignLines), theory =>
            theory.Excuse(Aspects.ForeignLines)
        );

    // Where a line of the report is missing, a foreign one may be that line, badly misspelt.
    public override bool ShowsBesideAnother(Trial before, Trial after) =>
        Prediction
            .Of(before.Workload, before.Part, new Reading())
            .TrueForAll(line => before.Printed.Exists(printed => printed.Kind == line.Kind));
}
