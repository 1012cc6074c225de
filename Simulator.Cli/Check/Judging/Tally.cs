namespace PagingSim.Cli;

internal sealed record CaseResult(CaseLabel Label, Verdict Verdict);

/// <summary>A case that fails, and how.</summary>
internal sealed record Witness(Case Case, Verdict Verdict);

/// <summary>The results so far, in the order of the cases.</summary>
internal sealed class Tally
{
    private const int MostRunawaysInARow = 3;
    private const int MostRunaways = 10;

    private readonly List<CaseResult> results = [];
    private int runaways;
    private int runawaysInARow;

    public IReadOnlyList<CaseResult> Results => results;

    public IEnumerable<CaseResult> Failures => results.Where(result => result.Verdict.IsFailure);

    /// <summary>The smallest case that failed.</summary>
    public Witness? Simplest { get; private set; }

    public bool HasSeenEnough => runaways >= MostRunaways || runawaysInARow >= MostRunawaysInARow;

    public void Add(Case item, Verdict verdict)
    {
        results.Add(new CaseResult(item.Label, verdict));
        runaways += verdict.IsRunaway ? 1 : 0;
        runawaysInARow = verdict.IsRunaway ? runawaysInARow + 1 : 0;
        if (verdict.IsFailure && (Simplest is null || item.Size.CompareTo(Simplest.Case.Size) < 0))
        {
            Simplest = new Witness(item, verdict);
        }
    }

    public void AddUnrun(IEnumerable<Case> cases)
    {
        var notRun = new Verdict(Finding.NotRun);
        results.AddRange(cases.Select(item => new CaseResult(item.Label, notRun)));
    }
}
