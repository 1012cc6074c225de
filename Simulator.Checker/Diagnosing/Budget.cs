using System.Diagnostics;
using PagingSim.Checker.Running;

namespace PagingSim.Checker.Diagnosing;

/// <summary>Bounds an investigation by counting runs, so that a program gets the same screen every time. The clock is only a backstop.</summary>
internal sealed class Budget(TimeSpan fastestRun)
{
    private const int MostCostlyRuns = 24;

    private static readonly TimeSpan MostTime = TimeSpan.FromSeconds(60);

    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly int mostRuns = fastestRun.TotalSeconds switch
    {
        < 0.07 => 900,
        < 0.7 => 60,
        _ => 12,
    };

    public int Runs { get; private set; }

    /// <summary>Runs that used up their time or memory.</summary>
    public int CostlyRuns { get; private set; }

    public bool IsAmple => mostRuns > 100;

    public bool IsSpent => Runs >= mostRuns || CostlyRuns >= MostCostlyRuns || clock.Elapsed > MostTime;

    public void Charge(Execution run) => (Runs, CostlyRuns) = (Runs + 1, CostlyRuns + (run.IsCostly ? 1 : 0));

    /// <summary>A share for shrinking one input, which tells when it is used up.</summary>
    public Func<bool> Share()
    {
        var (runs, costly) = (Runs + (mostRuns / 6), CostlyRuns + (MostCostlyRuns / 4));
        return () => IsSpent || Runs >= runs || CostlyRuns >= costly;
    }
}
