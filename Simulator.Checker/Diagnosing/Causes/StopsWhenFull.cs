namespace PagingSim.Checker.Diagnosing.Causes;

/// <summary>The program stops on memory that is merely full, or never uses its last frame.</summary>
internal sealed class StopsWhenFull : ICurableCause
{
    public string Name => "stops-when-full";

    public IEnumerable<Change> Propose(Trial failure)
    {
        foreach (var moment in Enum.GetValues<WhenFull>())
        {
            yield return Theory.Misreading(reading => reading with { WhenFull = moment });
        }

        foreach (var moment in new[] { WhenFull.StopsBeforeNextAccess, WhenFull.StopsAtEndOfRound })
        {
            yield return Theory.Misreading(reading => reading with { WhenFull = moment, StopsQuietly = true });
        }
    }
}
