namespace PagingSim.Checker.Diagnosing.Causes;

/// <summary>The program prints the report without its last line.</summary>
internal sealed class NoTotal : ICurableCause
{
    public string Name => "no-total";

    public IEnumerable<Change> Propose(Trial failure)
    {
        // A last line such as "Sum: 26 10 15" is a total with wrong words, and not a missing one.
        var lines = failure.Printed.Lines;
        bool mayHaveATotal =
            lines is [.., { Kind: LineKind.Foreign, Numbers.Length: > 1 }]
            || lines.Exists(line => line.Mentions(ReportLabels.Total));
        if (!mayHaveATotal)
        {
            yield return Theory.Misreading(reading => reading with { OmitsTotal = true });
        }
    }
}
