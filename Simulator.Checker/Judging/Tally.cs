using PagingSim.Checker.Cases;
using PagingSim.Checker.Running;

namespace PagingSim.Checker.Judging;

internal sealed record CaseResult(CaseLabel Label, Verdict Verdict);

/// <summary>A case that did not pass, and its run unless that is too large to keep or was never made.</summary>
internal sealed record Suspect(Case Case, Verdict Verdict, Execution? Run);

/// <summary>Sums up results as they come, in the order of the cases. It takes the same memory for any number of them.</summary>
internal sealed class Tally
{
    private const int MostSuspectsOfAKind = 2;
    private const int MostSuspects = 200;

    private readonly Dictionary<(CaseGroup Group, Ruling Ruling), int> counts = [];
    private readonly Dictionary<(Traits, Ruling, string?), int> kinds = [];

    /// <summary>Every fixture that did not pass, and the first random cases that failed in each way.</summary>
    public List<Suspect> Suspects { get; } = [];

    /// <summary>The longest and the shortest that a run took to end by itself, if any did.</summary>
    public (TimeSpan Slowest, TimeSpan Fastest)? Pace { get; private set; }

    public bool LeftFiles { get; private set; }

    public int Failures => Count() - Count(ruling: Ruling.Passed) - Count(ruling: Ruling.NotRun);

    public bool Hangs => Count(ruling: Ruling.TimedOut) + Count(ruling: Ruling.LeftPipeOpen) > 0;

    /// <summary>Ample for a run that will end, and short enough to wait out many that will not.</summary>
    public TimeSpan Patience =>
        new[] { TimeSpan.FromSeconds(Hangs ? 0.25 : 1), (Pace?.Slowest ?? TimeSpan.Zero) * 5 }.Max();

    public int Count(CaseGroup? group = null, Ruling? ruling = null) =>
        counts
            .Where(pair =>
                pair.Key.Group == (group ?? pair.Key.Group) && pair.Key.Ruling == (ruling ?? pair.Key.Ruling)
            )
            .Sum(pair => pair.Value);

    public void Add(Case item, Verdict verdict, Execution? run)
    {
        counts[(item.Label.Group, verdict.Ruling)] = counts.GetValueOrDefault((item.Label.Group, verdict.Ruling)) + 1;
        LeftFiles |= run is { LeftFiles: true };
        if (run is { StoppedFor: null, Elapsed: var time })
        {
            Pace = Pace is var (slowest, fastest)
                ? (time > slowest ? time : slowest, time < fastest ? time : fastest)
                : (time, time);
        }

        if (
            verdict.Ruling != Ruling.Passed
            && Suspects.Count < MostSuspects
            && (item.Label.Group != CaseGroup.Random || IsNews(item, verdict))
        )
        {
            Suspects.Add(new Suspect(item, verdict, run is { IsBulky: true } ? null : run));
        }
    }

    private bool IsNews(Case item, Verdict verdict)
    {
        var kind = (item.Label.Traits, verdict.Ruling, verdict.Difference?.Shape);
        return verdict.IsFailure && (kinds[kind] = kinds.GetValueOrDefault(kind) + 1) <= MostSuspectsOfAKind;
    }
}
