using PagingSim.Generator.Model;
using PagingSim.Generator.Port;

namespace PagingSim.Generator.Fixtures;

/// <summary>Finds new seeds that keep a fixture's endings. Its draws are a format: a SEED gives the same files.</summary>
/// <param name="seed">The SEED of <c>--reseed</c>.</param>
/// <param name="kept">The fixtures that stay as they are.</param>
internal sealed class Reseeder(uint seed, IEnumerable<Fixture> kept)
{
    // The generator draws the first process first, so two fixtures with one seed would share it.
    private readonly HashSet<string> firstProcesses = [.. kept.Select(FirstProcessOf)];

    /// <summary>The fixture with its new seed, or null when none of the seeds that were tried will do.</summary>
    public Fixture? Reseed(Fixture fixture)
    {
        if (SeedSearch.CannotReach(Part.Flat, fixture.FlatEnding))
        {
            return null;
        }

        // Each name has candidates of its own, so that naming one fixture gives it the seed that it gets among all.
        uint start = fixture.Name.Aggregate(seed, (hash, letter) => unchecked((hash * 31) + letter));
        var candidates = new GlibcRandom(start);
        for (long tries = SeedSearch.MostTries(fixture.Workload.Geometry); tries > 0; tries--)
        {
            var candidate = fixture.WithSeed((uint)candidates.Next());
            bool isSuitable = candidate.FindMissedEnding() is null && IsFair(candidate);
            if (isSuitable && firstProcesses.Add(FirstProcessOf(candidate)))
            {
                return candidate;
            }
        }

        return null;
    }

    private static bool IsFair(Fixture fixture) =>
        !fixture.IsGraded || Enum.GetValues<Part>().All(part => Grading.IsGraded(fixture.Workload, part));

    private static string FirstProcessOf(Fixture fixture) =>
        fixture.Workload.Processes is [var first, ..] ? Convert.ToHexString(first.Pages.AsSpan()) : "";
}
