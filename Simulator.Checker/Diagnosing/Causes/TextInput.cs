namespace PagingSim.Checker.Diagnosing.Causes;

/// <summary>The program reads the handout's listing instead of the bytes.</summary>
internal sealed class TextInput : ICurableCause, IVisibleCause
{
    public const string Id = "text-input";

    public string Name => Id;

    public IEnumerable<Change> Propose(Trial failure)
    {
        if (failure.Workload.IsOfTheFirstStep() && !failure.FindsItsProcess)
        {
            yield return theory => theory with { InputIsListing = true };
        }
    }

    public async Task<Finding?> See(Lab lab, Trial failure)
    {
        var asDigits = failure.Theory with { InputIsListing = true };
        bool readsOnlyDigits = await InputForm.IsReadOnlyAs(asDigits, lab, failure);
        return readsOnlyDigits ? new Finding(Name) { Solves = failure.Theory.Variant } : null;
    }
}
