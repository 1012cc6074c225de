namespace PagingSim.Checker.Diagnosing.Causes;

internal sealed class StopsWhenFull() : Misreading("stops-when-full")
{
    protected override IEnumerable<Func<Reading, Reading>> Forms =>
        Enum.GetValues<WhenFull>()
            .Skip(1)
            .Select<WhenFull, Func<Reading, Reading>>(when => reading => reading with { WhenFull = when });
}
