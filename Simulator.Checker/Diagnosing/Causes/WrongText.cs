namespace PagingSim.Checker.Diagnosing.Causes;

/// <summary>The program prints the right numbers in the right order, with other words, spaces or line breaks.</summary>
internal sealed class WrongText : ICurableCause
{
    public const string Id = "wrong-text";

    public string Name => Id;

    public IEnumerable<Change> Propose(Trial failure)
    {
        if (failure.Printed.HasOtherText)
        {
            yield return theory => theory with { AllowsOtherText = true };
        }
    }
}
