using PagingSim.Checker.Cases;
using PagingSim.Checker.Diagnosing.Causes;

namespace PagingSim.Checker.Diagnosing;

/// <summary>A fault as it is first met. Only a named cause has a remedy.</summary>
internal sealed record Discovery(string Cause, string Advice, Trial Witness, Remedy? Remedy = null);

/// <summary>Takes one failure to its smallest input and its cause.</summary>
internal sealed class Examiner(Lab lab)
{
    private readonly HashSet<string> named = [];

    // A cause that the program is known to have is likelier than a new one that looks the same.
    private IEnumerable<Cause> Causes => Catalogue.Causes.OrderBy(cause => !named.Contains(cause.Name));

    public async Task<Discovery[]> Examine(Trial failure)
    {
        if (await FindUnsteadiness(failure) is { } unsteady)
        {
            return [unsteady];
        }

        // A prediction costs no run, and is surest on the whole input.
        var predictor = new Explainer(
            lab,
            Causes.Where(cause => cause.Method == Method.Prediction || cause is ExitCodeNotZero)
        );
        var predicted = failure.Traits.HasFlag(Traits.FullMemory)
            ? await predictor.Alone(failure) ?? await predictor.InPairs()
            : null;
        if (predicted is null || Array.TrueForAll(predicted, found => found.Cause is ExitCodeNotZero))
        {
            return await Explain(await Shrink(failure, cure: null));
        }

        List<Explanation> shrunk = [];
        foreach (var found in predicted)
        {
            shrunk.Add(found with { Before = await Shrink(found.Before, found.After.Theory) });
        }

        return Name(shrunk);
    }

    /// <summary>For a failure that looks like an unexplained one: it is shrunk only if a quick experiment gives a lead.</summary>
    public async Task<Discovery[]> ExamineLookalike(Trial failure)
    {
        var quick = Causes.Where(cause =>
            cause.Method != Method.Build
            && cause is not (TextBytes or FreedMemory)
            && (cause.Method == Method.Input || !failure.Run.IsCostly)
        );
        return await new Explainer(lab, quick) { IsHasty = true }.Alone(failure) is [var lead]
            ? [.. (await Explain(await Shrink(failure, lead.After.Theory))).Where(found => found.Remedy is not null)]
            : [];
    }

    private async Task<Discovery[]> Explain(Trial witness)
    {
        if (await FindUnsteadiness(witness) is { } unsteady)
        {
            return [unsteady];
        }

        var explainer = new Explainer(lab, Causes);
        return
            (await explainer.Alone(witness) ?? await explainer.InPairs() ?? await explainer.BesideAnother())
                is { } found
            ? Name(found)
            : [new Discovery(Cause.Unexplained, Cause.Unexplained, witness)];
    }

    private Discovery[] Name(IEnumerable<Explanation> confirmed)
    {
        named.UnionWith(confirmed.Select(found => found.Cause.Name));
        return
        [
            .. confirmed.Select(found => new Discovery(
                found.Cause.Name,
                found.Cause.Advice,
                found.Before,
                found.Remedy
            )),
        ];
    }

    // A failure that comes and goes would confirm any experiment by chance.
    private async Task<Discovery?> FindUnsteadiness(Trial failure)
    {
        int repeats =
            failure.Run.IsCostly ? 0
            : !lab.Budget.IsAmple ? 1
            : named.Contains(Cause.Unsteady) ? 12
            : 4;
        for (; repeats > 0; repeats--)
        {
            if ((await lab.Repeat(failure)).Passes)
            {
                named.Add(Cause.Unsteady);
                return new Discovery(Cause.Unsteady, Cause.Unsteady, failure);
            }
        }

        return null;
    }

    private async Task<Trial> Shrink(Trial failure, Theory? cure)
    {
        var smallest = failure;
        await Shrinker.Shrink(failure.Workload, failure.Part, lab.Budget.Share(), async candidate =>
        {
            var trial = await lab.Try(candidate, failure.Theory);
            bool stillFails =
                !trial.Passes
                && (trial.EndsLike(failure) || candidate.IsPlain())
                && (cure is null || await lab.Passes(candidate, cure));
            smallest = stillFails ? trial : smallest;
            return stillFails;
        });
        return smallest;
    }
}
