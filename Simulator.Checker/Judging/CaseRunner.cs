using PagingSim.Checker.Building;
using PagingSim.Checker.Cases;
using PagingSim.Checker.Running;

namespace PagingSim.Checker.Judging;

/// <summary>Runs cases in parallel and rules on them in order, so that the result is the same with any number of jobs.</summary>
internal sealed class CaseRunner(Judge judge, bool keepsResults)
{
    private const int LookaheadPerJob = 8;

    // How many runs may have to be stopped before the rest are left, when no run has ended yet and when some have.
    private const int MostStopsFromTheStart = 3;
    private const int MostStops = 16;

    private readonly Queue<PendingCase> ahead = [];
    private int stops;
    private bool hasTriedWithoutFill;
    private Action? onResult;

    public Tally Tally { get; } = new();

    public Patience Patience { get; } = new();

    /// <summary>The judge as it ended up, which may have stopped filling the heap.</summary>
    public Judge Judge { get; private set; } = judge;

    public List<CaseResult> Results { get; } = [];

    public SortedSet<Note> Notes { get; } = [];

    private bool HasSeenEnough => stops >= (Patience.Fastest is null ? MostStopsFromTheStart : MostStops);

    /// <summary>More cases may follow as long as none has failed.</summary>
    public async Task Run(IEnumerable<Case> cases, CancellationToken cancel, Action? onEachResult = null)
    {
        onResult = onEachResult;
        using var waiting = cases.GetEnumerator();
        while (!HasSeenEnough && await RunUntilALimitIsMet(waiting, cancel) is var (item, judged))
        {
            Record(item, Rule(item, await Confirm(item, judged.Run, cancel)));
        }

        foreach (var pending in ahead)
        {
            Record(pending.Case, judged: null);
        }

        while (waiting.MoveNext())
        {
            cancel.ThrowIfCancellationRequested();
            Record(waiting.Current, judged: null);
        }
    }

    /// <summary>Returns the first run that changes how the rest are run, with nothing left running, or null at the end.</summary>
    private async Task<(Case, JudgedRun)?> RunUntilALimitIsMet(IEnumerator<Case> waiting, CancellationToken cancel)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancel);
        var current = Judge with { Limits = Patience.Shorten(Judge.Limits) };
        async Task<JudgedRun> Start(Case item) => Rule(item, await current.Run(item.Workload.ToBinary(), stop.Token));
        try
        {
            foreach (var pending in ahead)
            {
                pending.Run ??= Start(pending.Case);
            }

            while (!HasSeenEnough)
            {
                while (ahead.Count < LookaheadPerJob * Judge.Host.Limiter.Jobs && waiting.MoveNext())
                {
                    ahead.Enqueue(new PendingCase(waiting.Current) { Run = Start(waiting.Current) });
                }

                if (!ahead.TryDequeue(out var next))
                {
                    break;
                }

                var judged = await (next.Run ?? Start(next.Case));
                var run = judged.Run;
                bool isNewHang = run.UsedUpItsTime && !Patience.Expects(run);
                if (isNewHang || (run.StoppedFor == Ruling.MemoryLimit && !hasTriedWithoutFill))
                {
                    return (next.Case, judged);
                }

                Record(next.Case, judged);
            }

            return null;
        }
        finally
        {
            await stop.CancelAsync();
            await ForgetUnfinishedRuns();
        }
    }

    private async Task ForgetUnfinishedRuns()
    {
        await Task.WhenAll(ahead.Select(pending => pending.Run).OfType<Task>())
            .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        foreach (var pending in ahead.Where(pending => !pending.EndedByItself))
        {
            pending.Run = null;
        }
    }

    private async Task<Execution> Confirm(Case item, Execution first, CancellationToken cancel)
    {
        if (first.WasBlocked)
        {
            var alone = await Judge.RunAlone(item.Workload.ToBinary(), cancel);
            if (!alone.WasStopped)
            {
                Notes.Add(Note.Stall);
            }

            return alone;
        }

        // Processor time is the program's own, however busy the machine is.
        if (first.UsedUpItsTime)
        {
            return first;
        }

        // Our fill touches every byte that malloc gives out. A block that is never used must not look resident.
        hasTriedWithoutFill = true;
        var lenient = Judge with { Conditions = Judge.Conditions with { Heap = Fill.None } };
        var unfilled = await lenient.Run(item.Workload.ToBinary(), cancel);
        if (!unfilled.Succeeded)
        {
            return first;
        }

        Judge = lenient;
        Notes.Add(Note.HeapTooLargeToFill);
        return unfilled;
    }

    private JudgedRun Rule(Case item, Execution run) => JudgedRun.Of(run, Judge.Rule(run, item));

    private void Record(Case item, JudgedRun? judged)
    {
        // A run that met a shortened limit might have ended within the whole one.
        var verdict = judged is null || Patience.Expects(judged.Run) ? new Verdict(Ruling.NotRun) : judged.Verdict;
        var run = judged?.Run;
        if (run is not null)
        {
            Patience.Learn(run);
            stops += run.WasStopped ? 1 : 0;
        }

        if (item.Label.Group == CaseGroup.Step && !verdict.IsFailure)
        {
            return;
        }

        Tally.Add(item, verdict, run);
        if (keepsResults)
        {
            Results.Add(new CaseResult(item.Label, verdict));
        }

        onResult?.Invoke();
    }

    private sealed class PendingCase(Case item)
    {
        public Case Case => item;

        public Task<JudgedRun>? Run { get; set; }

        public bool EndedByItself => Run is { IsCompletedSuccessfully: true, Result.Run.WasStopped: false };
    }
}
