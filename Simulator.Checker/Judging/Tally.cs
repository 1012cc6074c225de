using PagingSim.Checker.Cases;
using PagingSim.Checker.Running;

namespace PagingSim.Checker.Judging;

internal sealed record CaseResult(CaseLabel Label, Verdict Verdict);

/// <summary>A case that fails, and how.</summary>
internal sealed record Witness(Case Case, Verdict Verdict);

/// <summary>Sums up results as they come, in the order of the cases. It takes the same memory for any number of them.</summary>
internal sealed class Tally
{
    private const int MostFailuresKept = 5;

    private const int MostRunawaysInARow = 3;
    private const int MostRunaways = 10;

    private readonly Dictionary<(CaseGroup Group, Finding Finding), int> counts = [];
    private readonly HashSet<int?> firstTwoOutputs = [];
    private Traits inEveryFailure = ~Traits.None;
    private Traits inEveryPass = ~Traits.None;
    private int runawaysInARow;

    public List<CaseResult> FirstFailures { get; } = [];

    /// <summary>The smallest case that failed.</summary>
    public Witness? Simplest { get; private set; }

    public int Runaways { get; private set; }

    public bool BlamesHeap { get; private set; }

    /// <summary>The longest that a run took to end by itself.</summary>
    public TimeSpan Slowest { get; private set; }

    /// <summary>The traits that all failing cases have, and that some passing case lacks.</summary>
    public Traits TellingTraits => inEveryFailure & ~inEveryPass;

    public bool IsOutputAlwaysTheSame => firstTwoOutputs.Count == 1;

    public bool HasSeenEnough => Runaways >= MostRunaways || runawaysInARow >= MostRunawaysInARow;

    public int Count(CaseGroup? group = null, Finding? finding = null) => counts
        .Where(pair => pair.Key.Group == (group ?? pair.Key.Group) && pair.Key.Finding == (finding ?? pair.Key.Finding))
        .Sum(pair => pair.Value);

    public void Add(Case item, Verdict verdict)
    {
        counts[(item.Label.Group, verdict.Finding)] = counts.GetValueOrDefault((item.Label.Group, verdict.Finding)) + 1;
        if (verdict.Finding == Finding.NotRun)
        {
            return;
        }

        Slowest = verdict.Elapsed > Slowest ? verdict.Elapsed : Slowest;
        Runaways += verdict.IsRunaway ? 1 : 0;
        runawaysInARow = verdict.IsRunaway ? runawaysInARow + 1 : 0;
        if (firstTwoOutputs.Count < 2)
        {
            firstTwoOutputs.Add(verdict.OutputHash);
        }

        if (verdict.IsFailure)
        {
            AddFailure(item, verdict);
        }
        else
        {
            inEveryPass &= item.Label.Traits;
        }
    }

    private void AddFailure(Case item, Verdict verdict)
    {
        inEveryFailure &= item.Label.Traits;
        BlamesHeap |= verdict.NeedsDirtyHeap;
        if (FirstFailures.Count < MostFailuresKept)
        {
            FirstFailures.Add(new CaseResult(item.Label, verdict));
        }

        if (Simplest is null || item.Size.CompareTo(Simplest.Case.Size) < 0)
        {
            Simplest = new Witness(item, verdict);
        }
    }
}
