using PagingSim.Checker.Cases;
using PagingSim.Generator.Model;

namespace PagingSim.Checker.Diagnosing.Causes;

/// <summary>The program solves the other part, or the other edition.</summary>
internal sealed class WrongVariant : ICurableCause, IVisibleCause
{
    public const string Id = "wrong-variant";

    public string Name => Id;

    public IEnumerable<Change> Propose(Trial failure)
    {
        if (!failure.Workload.IsOfTheFirstStep())
        {
            yield break;
        }

        var (part, hasHeader) = failure.Theory.Variant;
        yield return theory => theory with { Variant = new Variant(part.Other(), hasHeader) };

        // A program that read its input rightly is not tried with the other edition's, where it might take the page size for a PID.
        if (!failure.FindsItsProcess)
        {
            yield return theory => theory with { Variant = new Variant(part, !hasHeader) };
            yield return theory => theory with { Variant = new Variant(part.Other(), !hasHeader) };
        }
    }

    // A 3-1 report with a root of 1 frame, when 3-2 was asked, is an unfinished 3-2 program, and not a 3-1 program.
    public Task<bool> Control(Lab lab, Trial failure, Theory cured)
    {
        int asked = new Reading().RootFramesTaken(Geometry.Standard, failure.Part);
        return Task.FromResult(
            cured.Variant.Part == failure.Part
                || cured.Reading.RootFramesTaken(Geometry.Standard, cured.Variant.Part) != asked
        );
    }

    public async Task<Finding?> See(Lab lab, Trial failure)
    {
        var other = failure.Theory.Variant with { HasHeader = !failure.Theory.Variant.HasHeader };
        bool readsOnlyThat = await InputForm.IsReadOnlyAs(failure.Theory with { Variant = other }, lab, failure);
        return readsOnlyThat ? new Finding(Name) { Solves = other } : null;
    }
}
