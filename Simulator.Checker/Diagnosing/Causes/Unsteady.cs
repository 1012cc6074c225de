namespace PagingSim.Checker.Diagnosing.Causes;

/// <summary>Two runs on one input differ.</summary>
internal sealed class Unsteady : IVisibleCause
{
    public const string Id = "unsteady";

    public string Name => Id;

    // A report that changes by itself would seem to answer to any remedy.
    public async Task<bool> VoidsExperiments(Lab lab, Trial failure) =>
        (await lab.Repeat(failure)).Exists(again => again.Passes || !ReportIn(again).SequenceEqual(ReportIn(failure)));

    public async Task<Sighting?> See(Lab lab, Trial failure)
    {
        var repeats = await lab.Repeat(failure);
        if (repeats.Exists(again => again.Passes))
        {
            return new Sighting(Name);
        }
        return repeats.TrueForAll(again => failure.DidTheSameAs(again.Run)) ? null : new Sighting($"{Name}.output");
    }

    private static IEnumerable<string> ReportIn(Trial trial) =>
        trial.Printed.Lines.Where(line => line.IsOfTheReport).Select(line => line.Text);
}
