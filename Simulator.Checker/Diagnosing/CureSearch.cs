namespace PagingSim.Checker.Diagnosing;

/// <summary>A cause, the change that sets it aside, and the failure for which it was proposed.</summary>
internal sealed record Remedy(ICurableCause Cause, Change Change, Trial Failure);

/// <summary>Finds the fewest remedies that together make a program right on all of some inputs.</summary>
internal sealed class CureSearch(Lab lab, IReadOnlyList<ICurableCause> causes, IReadOnlyList<Workload> inputs)
{
    private readonly HashSet<Theory> tried = [];

    /// <summary>Returns null when no set of remedies does. Half a cure is never returned.</summary>
    public async Task<IReadOnlyList<Remedy>?> Find(Trial first)
    {
        // Breadth first, so that every smaller set has been tried before a larger one.
        Queue<(Remedy[] Remedies, Trial Failure)> open = new([([], first)]);
        while (open.TryDequeue(out var partial))
        {
            await foreach (var remedy in Promising(partial.Failure, partial.Remedies))
            {
                Remedy[] remedies = [.. partial.Remedies, remedy];
                var theory = remedy.Change(partial.Failure.Theory);
                if (await lab.FirstFailure(inputs, theory) is { } next)
                {
                    open.Enqueue((remedies, next));
                }
                else if (await PassControls(remedies, theory))
                {
                    return remedies;
                }
            }
        }

        return null;
    }

    // Another reading only predicts another report, and there are thousands of them.
    private static bool IsPointless(Trial failure, Theory theory) =>
        theory.Reading != failure.Theory.Reading && (!failure.EndedNormally || failure.Printed.Lines.Count == 0);

    private static bool MadeNoDifference(Trial before, Trial after)
    {
        var rest = after.Theory with { Conditions = before.Theory.Conditions, Reading = before.Theory.Reading };
        return rest == before.Theory && after.Expected == before.Expected && after.DidTheSameAs(before.Run);
    }

    /// <summary>The further remedies that make a difference to a failure, and leave a run that ends.</summary>
    private async IAsyncEnumerable<Remedy> Promising(Trial failure, Remedy[] taken)
    {
        foreach (var cause in causes.Except(taken.Select(remedy => remedy.Cause)))
        {
            foreach (var change in cause.Propose(failure))
            {
                var theory = change(failure.Theory);
                if (tried.Contains(theory) || IsPointless(failure, theory) || !await cause.IsWorthTrying(lab, failure))
                {
                    continue;
                }

                var after = await lab.Try(failure.Workload, theory);
                if (!after.Run.WasStopped && !MadeNoDifference(failure, after))
                {
                    tried.Add(theory);
                    yield return new Remedy(cause, change, failure);
                }
            }
        }
    }

    private async Task<bool> PassControls(Remedy[] remedies, Theory theory)
    {
        foreach (var remedy in remedies)
        {
            if (!await remedy.Cause.Control(lab, remedy.Failure, theory))
            {
                return false;
            }
        }

        return true;
    }
}
