using PagingSim.Checker.Building;
using PagingSim.Checker.Cases;
using PagingSim.Checker.Running;

namespace PagingSim.Checker.Judging;

/// <summary>Runs cases in parallel and rules on them in order, so that the result is the same with any number of jobs.</summary>
internal sealed class CaseRunner(Judge judge, bool keepsResults, Action onResult)
{
    private const int LookaheadPerJob = 8;

    // How many runs may have to be stopped before the rest are left, when no run has ended yet and when some have.
    private const int MostRunawaysFromTheStart = 3;
    private const int MostRunaways = 16;

    private readonly List<(Case Case, Task<Execution>? Run)> ahead = [];
    private int runaways;
    private bool hasTriedWithoutFill;

    public Tally Tally { get; } = new();

    /// <summary>The judge as it ended up, which may have stopped filling the heap.</summary>
    public Judge Judge { get; private set; } = judge;

    public List<CaseResult> Results { get; } = [];

    public HashSet<Note> Notes { get; } = [];

    private bool HasSeenEnough => runaways >= (Tally.Pace is null ? MostRunawaysFromTheStart : MostRunaways);

    public async Task Run(IEnumerable<Case> cases, CancellationToken cancel)
    {
        using var waiting = cases.GetEnumerator();
        while (!HasSeenEnough && await RunUntilInDoubt(waiting, cancel) is var (item, run))
        {
            Record(item, await RunAgain(item, run, cancel));
        }

        ahead.ForEach(next => Record(next.Case, run: null));
        while (waiting.MoveNext())
        {
            cancel.ThrowIfCancellationRequested();
            Record(waiting.Current, run: null);
        }
    }

    /// <summary>Returns the first run that needs a second look, with nothing left running, or null at the end.</summary>
    private async Task<(Case, Execution)?> RunUntilInDoubt(IEnumerator<Case> waiting, CancellationToken cancel)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancel);

        // Once the program is known to hang it has failed, and the rest only add to the picture.
        var current = Tally.Hangs ? Judge.Within(Tally.Patience) : Judge;
        Task<Execution> Start(Case item) => current.Run(item.Workload.ToBinary(), stop.Token);
        try
        {
            for (int index = 0; index < ahead.Count; index++)
            {
                ahead[index] = (ahead[index].Case, ahead[index].Run ?? Start(ahead[index].Case));
            }

            while (!HasSeenEnough)
            {
                while (ahead.Count < LookaheadPerJob * Judge.Host.JobLimiter.Jobs && waiting.MoveNext())
                {
                    ahead.Add((waiting.Current, Start(waiting.Current)));
                }

                if (ahead is not [(var item, { } running), ..])
                {
                    break;
                }

                var run = await running;
                ahead.RemoveAt(0);
                if (
                    (run.UsedUpItsTime && !Tally.Hangs)
                    || (run.StoppedFor == Ruling.MemoryLimit && !hasTriedWithoutFill)
                )
                {
                    return (item, run);
                }

                Record(item, run);
            }

            return null;
        }
        finally
        {
            await stop.CancelAsync();
            await Task.WhenAll(ahead.Select(next => next.Run).OfType<Task>())
                .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            for (int index = 0; index < ahead.Count; index++)
            {
                ahead[index] = (
                    ahead[index].Case,
                    ahead[index].Run is { IsCompletedSuccessfully: true, Result.StoppedFor: null } ended ? ended : null
                );
            }
        }
    }

    private async Task<Execution> RunAgain(Case item, Execution first, CancellationToken cancel)
    {
        if (first.UsedUpItsTime)
        {
            var alone = await (Judge with { RunsAlone = true }).Run(item.Workload.ToBinary(), cancel);
            Notes.UnionWith(alone.StoppedFor is null ? [Note.Stall] : []);
            return alone;
        }

        // Our fill touches every byte that malloc gives out. On the judge, memory that is never used costs nothing.
        hasTriedWithoutFill = true;
        var lenient = Judge with { Conditions = Judge.Conditions with { Heap = Fill.None } };
        if (await lenient.Run(item.Workload.ToBinary(), cancel) is not { Succeeded: true } unfilled)
        {
            return first;
        }

        Judge = lenient;
        Notes.Add(Note.HeapTooLargeToFill);
        return unfilled;
    }

    // A time-out counts only when it was run again alone, which is done until one is confirmed.
    private void Record(Case item, Execution? run)
    {
        var verdict =
            run is null || (run.UsedUpItsTime && Tally.Hangs)
                ? new Verdict(Ruling.NotRun)
                : Judge.Rule(run, item.Expected);
        runaways += run?.StoppedFor is null ? 0 : 1;
        Tally.Add(item, verdict, run);
        Results.AddRange(keepsResults ? [new CaseResult(item.Label, verdict)] : []);
        onResult();
    }
}
