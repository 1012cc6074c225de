namespace PagingSim.Cli;

/// <summary>Runs cases in parallel and tallies them in order, so that an early stop is at the same case on every machine.</summary>
internal static class CaseRunner
{
    // More programs than cores would slow each other into time-outs.
    private static readonly int Workers = Environment.ProcessorCount;

    // Enough to keep the workers busy behind a slow case, and few enough to keep memory flat.
    private static readonly int Lookahead = 8 * Workers;

    public static async Task<Tally> Run(Judge judge, IEnumerable<Case> cases, Action<int> onProgress, CancellationToken cancel)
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

                tally.Add(next.Case, await next.Verdict);
                onProgress(tally.Results.Count);
            }
        }
        finally
        {
            await stop.CancelAsync();
            await Task.WhenAll(started.Select(item => (Task)item.Verdict)).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }

        tally.AddUnrun(started.Select(item => item.Case).Concat(Rest(waiting)));
        return tally;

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
