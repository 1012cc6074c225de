namespace PagingSim.Checker.Diagnosing.Causes;

/// <summary>The program is right when the lines that have none of the report's forms are left out.</summary>
internal sealed class ExtraLines : ICurableCause
{
    public const string Id = "extra-lines";

    public string Name => Id;

    public IEnumerable<Change> Propose(Trial failure)
    {
        if (failure.Printed.HasExtraLines)
        {
            yield return theory => theory with { AllowsExtraLines = true };
        }
    }
}
