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

        // Input of the wrong form can send a program anywhere, so one that has understood its own gets no other.
        if (!failure.FindsItsProcess)
        {
            yield return theory => theory with { Variant = new Variant(part, !hasHeader) };
            yield return theory => theory with { Variant = new Variant(part.Other(), !hasHeader) };
        }
    }

    // The root table tells the parts apart. One of the asked part's size shows a mix of the two, and not the other part.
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
