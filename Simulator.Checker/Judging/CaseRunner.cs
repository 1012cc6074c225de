using PagingSim.Checker.Cases;
using PagingSim.Checker.Running;

namespace PagingSim.Checker.Judging;

/// <summary>Runs cases in parallel and tallies them in order, so that an early stop is at the same case on every machine.</summary>
internal static class CaseRunner
{
    // More programs than cores would slow each other into time-outs.
    private static readonly int Workers = Environment.ProcessorCount;

    // Enough to keep the workers busy behind a slow case, and few enough to keep memory flat.
    private static readonly int Lookahead = 8 * Workers;

    public static async Task<Tally> Run(Judge judge, IEnumerable<Case> cases, Action<CaseResult> onResult, CancellationToken cancel)
    {
        var tally = new Tally();
        Queue<(Case Case, Task<Verdict> Verdict)> started = [];
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancel);
        using var workers = new SemaphoreSlim(Workers);
        using var waiting = cases.GetEnumerator();
        try
        {
            while (!tally.HasSeenEnough)
            {
                while (started.Count < Lookahead && waiting.MoveNext())
                {
                    started.Enqueue((waiting.Current, RuleInTurn(waiting.Current)));
                }

                if (!started.TryDequeue(out var next))
                {
                    break;
                }

                Record(next.Case, await next.Verdict);
            }
        }
        finally
        {
            await stop.CancelAsync();
            await Task.WhenAll(started.Select(item => (Task)item.Verdict)).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }

        foreach (var item in started.Select(item => item.Case).Concat(Rest(waiting)))
        {
            cancel.ThrowIfCancellationRequested();
            Record(item, new Verdict(Finding.NotRun));
        }

        return tally;

        void Record(Case item, Verdict verdict)
        {
            tally.Add(item, verdict);
            onResult(new CaseResult(item.Label, verdict));
        }

        async Task<Verdict> RuleInTurn(Case item)
        {
            await workers.WaitAsync(stop.Token);
            try
            {
                return await judge.Rule(item, stop.Token);
            }
            finally
            {
                workers.Release();
            }
        }
    }

    private static IEnumerable<Case> Rest(IEnumerator<Case> cases)
    {
        while (cases.MoveNext())
        {
            yield return cases.Current;
        }
    }
}
