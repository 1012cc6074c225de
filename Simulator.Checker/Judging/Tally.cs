using PagingSim.Checker.Cases;
using PagingSim.Checker.Running;

namespace PagingSim.Checker.Judging;

internal sealed record CaseResult(CaseLabel Label, Verdict Verdict);

/// <summary>A case that failed, and its run unless that is too large to keep.</summary>
internal sealed record FailedCase(Case Case, Verdict Verdict, Execution? Run);

/// <summary>Sums up results as they come, in the order of the cases. It takes the same memory for any number of them.</summary>
internal sealed class Tally
{
    private const int MostKept = 200;

    private readonly Dictionary<(CaseGroup Group, Ruling Ruling), int> counts = [];

    /// <summary>The first cases that failed, which are the ones that are examined.</summary>
    public List<FailedCase> Failed { get; } = [];

    /// <summary>The names of the cases that had to be stopped or were not run, the random ones apart.</summary>
    public HashSet<string> Unfinished { get; } = [];

    public bool LeftFiles { get; private set; }

    public int Failures => Count() - Count(ruling: Ruling.Passed) - Count(ruling: Ruling.NotRun);

    public int Count(CaseGroup? group = null, Ruling? ruling = null) =>
        counts
            .Where(pair => (group is null || pair.Key.Group == group) && (ruling is null || pair.Key.Ruling == ruling))
            .Sum(pair => pair.Value);

    public void Add(Case item, Verdict verdict, Execution? run)
    {
        var key = (item.Label.Group, verdict.Ruling);
        counts[key] = counts.GetValueOrDefault(key) + 1;
        LeftFiles |= run is { LeftFiles: true };
        if (item.Label.Group != CaseGroup.Random && run is null or { WasStopped: true })
        {
            Unfinished.Add(item.Label.Name);
        }

        if (verdict.IsFailure && Failed.Count < MostKept)
        {
            Failed.Add(new FailedCase(item, verdict, run is { IsAbridged: true } ? null : run));
        }
    }
}
