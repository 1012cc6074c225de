using PagingSim.Checker.Cases;
using PagingSim.Checker.Judging;
using PagingSim.Checker.Running;
using PagingSim.Checker.Shrinking;
using PagingSim.Generator.Model;

namespace PagingSim.Checker.Diagnosing;

/// <summary>What further runs of the program show about its simplest failure.</summary>
/// <param name="Witness">The smallest input found that fails in that way.</param>
/// <param name="IsShrunk">Whether that differs from the case that it came from.</param>
/// <param name="BetterVariant">Another form of the assignment, in which the program passes the course's files.</param>
internal sealed record Diagnosis(Witness Witness, bool IsShrunk, Variant? BetterVariant)
{
    private static readonly TimeSpan LeastPatience = TimeSpan.FromSeconds(0.5);

    public static async Task<Diagnosis> Make(Judge judge, Variant variant, Tally tally, Witness simplest, CancellationToken cancel)
    {
        // Waiting out the whole timeout on every try would leave the shrinker only a few.
        var patience = new[] { LeastPatience, tally.Slowest * 10 }.Max();
        var hasty = simplest.Verdict.IsRunaway && patience < judge.Timeout ? judge with { Timeout = patience } : judge;

        var witness = simplest.Case.IsOurs ? await new Shrinker(hasty, variant.Part).Shrink(simplest, cancel) : simplest;
        if (witness.Verdict.IsRunaway)
        {
            bool isConfirmed = witness == simplest || hasty == judge || (await judge.Rule(witness.Case, cancel)).IsLike(witness.Verdict);
            witness = isConfirmed ? witness : simplest;
            witness = witness with { Verdict = await hasty.BlameHeap(witness.Case, witness.Verdict, cancel) };
        }

        bool passesSomeCourseFile = tally.Count(CaseGroup.Course, Finding.Passed) > 0;
        return new Diagnosis(
            witness, witness.Case != simplest.Case, passesSomeCourseFile ? null : await FindBetterVariant(hasty, variant, cancel));
    }

    private static async Task<Variant?> FindBetterVariant(Judge judge, Variant tried, CancellationToken cancel)
    {
        Variant[] others = [new(tried.Part.Other(), tried.HasHeader), new(tried.Part, !tried.HasHeader), new(tried.Part.Other(), !tried.HasHeader)];
        bool[] passes = await Task.WhenAll(others.Select(variant => PassesTheCoursesFiles(judge, variant, cancel)));
        return others.Where((_, index) => passes[index]).FirstOrDefault();
    }

    private static async Task<bool> PassesTheCoursesFiles(Judge judge, Variant variant, CancellationToken cancel)
    {
        foreach (var item in BuiltInCases.For(variant).Where(item => item.Label.Group == CaseGroup.Course))
        {
            // The course's judge does not perturb the heap.
            if (await judge.Rule(item, cancel) is { IsFailure: true, NeedsDirtyHeap: false })
            {
                return false;
            }
        }

        return true;
    }
}
