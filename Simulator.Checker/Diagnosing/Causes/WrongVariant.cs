using PagingSim.Checker.Cases;
using PagingSim.Generator.Model;

namespace PagingSim.Checker.Diagnosing.Causes;

internal sealed class WrongVariant() : Cause(Id, Method.Setting)
{
    public const string Id = "wrong-variant";

    public override IEnumerable<Remedy> Propose(Trial failure)
    {
        var (part, hasHeader) = failure.Theory.Variant;
        Variant[] others = failure.HasReadItsInput
            ? [new(part.Other(), hasHeader)]
            : [new(part.Other(), hasHeader), new(part, !hasHeader), new(part.Other(), !hasHeader)];
        return When(
            failure.Workload.IsPlain(),
            others.Select<Variant, Remedy>(other => theory => theory with { Variant = other })
        );
    }

    public override Task<bool> Confirm(Lab lab, Trial before, Trial after) => ReadsItsInput(lab, after);

    // The first page's frame and the presence of tables tell the parts apart, whatever else is wrong.
    public override bool ShowsBesideAnother(Trial before, Trial after) =>
        (
            after.Part == before.Part
                ? Lessens(before, after)
                : before.Aspects.HasFlag(Aspects.PageFrame) && !after.Deviations.HasFlag(Aspects.PageFrame)
        )
        && after.Printed.Exists(line => line.Kind == LineKind.Table) == (after.Part == Part.TwoLevel);
}
