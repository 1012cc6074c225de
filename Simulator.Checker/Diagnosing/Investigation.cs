using PagingSim.Checker.Cases;
using PagingSim.Checker.Diagnosing.Causes;
using PagingSim.Checker.Judging;

namespace PagingSim.Checker.Diagnosing;

/// <summary>Goes through the failing cases, plainest first. Each cause that is found is set aside, so that the faults behind it show.</summary>
internal sealed class Investigation(Lab lab, Theory start)
{
    private const int MostDiscoveries = 24;

    private readonly Examiner examiner = new(lab);
    private readonly List<Discovery> discoveries = [];
    private readonly Dictionary<Discovery, List<string>> cases = [];

    private IEnumerable<Discovery> Unexplained => discoveries.Where(found => found.Cause == Cause.Unexplained);

    private bool IsOver =>
        (lab.Budget.IsSpent && discoveries.Count > 0) || discoveries.Count >= MostDiscoveries || Everywhere is not null;

    /// <summary>A crash or a hang on the plainest input, which hides all else.</summary>
    private Discovery? Everywhere =>
        Unexplained.FirstOrDefault(found => found.Witness.IsAbnormal && found.Witness.Workload.IsPlain());

    /// <summary>Each fault, with the names of the cases that it fails.</summary>
    public async Task<List<(Discovery Discovery, List<string> Cases)>> Run(IEnumerable<Suspect> suspects)
    {
        var ordered = suspects
            .OrderBy(suspect => suspect.Case.Label.Traits)
            .ThenBy(suspect => suspect.Case.Size)
            .ToList();

        // The plainest case that is known to fail goes before those that were never run.
        foreach (var suspect in ordered.Where(suspect => suspect.Verdict.IsFailure).Take(1).Union(ordered))
        {
            while (!IsOver && await LookInto(suspect)) { }
        }

        foreach (var suspect in suspects.Where(suspect => suspect.Verdict.IsFailure))
        {
            (await Blame(suspect)).ForEach(found => cases[found].Add(suspect.Case.Label.Name));
        }

        var faults = discoveries
            .Where(cases.ContainsKey)
            .Select(found => (found, cases[found].Distinct().ToList()))
            .ToList();
        return faults.FindAll(fault => fault.found.Cause == OtherCourse.Id) is [_] other ? other : faults;
    }

    private Theory TheoryWithout(string? cause = null) =>
        discoveries
            .Where(found => found.Cause != cause)
            .Aggregate(start, (theory, found) =>
                found.Remedy?.Invoke(theory)
                ?? (
                    found.Cause == Cause.Unexplained
                        ? theory with
                        {
                            Doubts = theory.Doubts | found.Witness.Traits,
                        }
                        : theory
                )
            );

    /// <summary>Returns whether something was learnt, after which the same case may have more to show.</summary>
    private async Task<bool> LookInto(Suspect suspect)
    {
        var trial = await lab.Try(suspect.Case.Workload, TheoryWithout());
        var lookalikes = Unexplained.Where(found => found.Witness.Resembles(trial)).ToList();
        var rest = trial.Excuse(
            Unexplained
                .Where(found => !found.Witness.IsAbnormal)
                .Aggregate(Aspects.None, (all, found) => all | found.Witness.Aspects)
        );
        var news =
            trial.Passes ? []
            : lookalikes.Count == 0 ? await examiner.Examine(rest)
            : !lookalikes.Exists(found => found.Witness.Workload.IsPlain())
            && await examiner.ExamineLookalike(trial) is [_, ..] hidden
                ? hidden
            : trial.IsAbnormal || rest.Passes ? []
            : await examiner.Examine(rest);
        foreach (var found in news)
        {
            // A further form of a known cause, or a further symptom of an unexplained fault, is no new fault.
            var same =
                found.Cause == Cause.Unexplained
                    ? lookalikes
                        .Concat(Unexplained.Where(known => known.Witness.Resembles(found.Witness)))
                        .FirstOrDefault(cases.ContainsKey)
                    : discoveries.Find(known => known.Cause == found.Cause);
            discoveries.Add(found);
            if (same is null && (found.Cause != Cause.Unexplained || lookalikes.Count == 0))
            {
                cases[found] = [];
            }

            if (
                suspect.Verdict.IsFailure
                && (found.Cause == Cause.Unsteady || same is null)
                && cases.TryGetValue(same ?? found, out var names)
            )
            {
                names.Add(suspect.Case.Label.Name);
            }
        }

        return Array.Exists(news, found =>
            found.Remedy is not null || (found.Cause == Cause.Unexplained && !found.Witness.Resembles(trial))
        );
    }

    /// <summary>A case belongs to each cause that changes its result when it alone is not set aside.</summary>
    private async Task<List<Discovery>> Blame(Suspect suspect)
    {
        if (Everywhere is not null || lab.Budget.IsSpent)
        {
            return [.. cases.Keys.Where(found => found.Witness.Workload.IsPlain() && found.Cause != Cause.Unsteady)];
        }

        var whole = await lab.Try(suspect.Case.Workload, TheoryWithout());
        List<Discovery> blamed =
        [
            .. whole.Passes
                ? []
                : Unexplained.Where(cases.ContainsKey).OrderBy(found => !found.Witness.Resembles(whole)).Take(1),
        ];
        var named = cases.Keys.Where(found => found.Remedy is not null).ToList();
        foreach (var found in named)
        {
            blamed.AddRange(
                (await lab.Try(suspect.Case.Workload, TheoryWithout(found.Cause))).Aspects == whole.Aspects
                    ? []
                    : [found]
            );
        }

        // Two remedies may each be enough.
        foreach (
            var found in named.TakeWhile(_ =>
                blamed.Count == 0 && !cases.Values.Any(names => names.Contains(suspect.Case.Label.Name))
            )
        )
        {
            blamed.AddRange(
                found.Remedy is { } remedy && await lab.Passes(suspect.Case.Workload, remedy(start)) ? [found] : []
            );
        }

        return blamed;
    }
}
