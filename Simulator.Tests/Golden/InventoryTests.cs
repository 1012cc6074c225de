using PagingSim.Generator.Commands;
using PagingSim.Generator.Fixtures;
using PagingSim.Generator.Model;
using PagingSim.Generator.Review;
using PagingSim.Tests.Support;

namespace PagingSim.Tests.Golden;

/// <summary>The manifest, <c>fixtures/</c> and <c>snapshots/</c> must describe the same cases.</summary>
[Category("Golden")]
public class InventoryTests
{
    public const string Regenerate = $"{GeneratorRoot.Invocation} fixtures";

    [Test]
    public void The_fixtures_are_what_the_manifest_says()
    {
        var problems = Repository.FixtureFolder.FindDrift().Select(drift => drift.Problem).ToList();

        Assert.That(problems, Is.Empty, $"{string.Join('\n', problems)}\nTo regenerate: {Regenerate}");
    }

    [Test]
    public void No_snapshot_is_orphaned()
    {
        var orphans = new SnapshotFolder(Repository.FixtureFolder).FindOrphans().Select(Path.GetFullPath).ToList();

        Assert.That(orphans, Is.Empty, $"No fixture has these snapshots; delete them:\n{string.Join('\n', orphans)}");
    }

    [Test]
    public void No_graded_fixture_is_of_an_ungraded_kind()
    {
        var unfair = Repository
            .Cases.Where(pair => pair.Fixture.IsGraded && UngradedKind(pair) is not null)
            .Select(pair => $"{pair.Fixture.FileName} is graded, but has {UngradedKind(pair)}");

        Assert.That(unfair, Is.Empty, "Set \"graded\" to false for these in the manifest.");
    }

    [Test]
    public void Each_ungraded_kind_is_pinned() =>
        Assert.That(Repository.Cases.Select(UngradedKind).OfType<string>().Distinct(), Has.Exactly(4).Items);

    [TestCase(Part.Flat, "fits exact page")]
    [TestCase(Part.TwoLevel, "fits exact page table mid-walk")]
    public void Every_ending_is_reached_and_all_but_load_on_the_standard_machine(Part part, string endings)
    {
        var standard = Repository.Fixtures.Where(fixture => fixture is { IsGraded: true, Workload.Header: null });

        Assert.That(
            standard.Select(fixture => fixture.EndingIn(part).Name()).Distinct(),
            Is.EquivalentTo(endings.Split(' ')),
            "Each of these endings needs a graded fixture without a header, or a wrong program could pass."
        );
        Assert.That(Repository.Fixtures.Select(fixture => fixture.EndingIn(part)), Does.Contain(Ending.Load));
    }

    // With a header, a program whose memory has the handout's fixed size must not pass.
    [Test]
    public void A_graded_fixture_has_a_table_beyond_the_standard_machines_memory([Values] Part part)
    {
        var addresses =
            from fixture in Repository.Fixtures
            where fixture.IsGraded
            from process in Simulation.Run(fixture.Workload, part).Processes
            from table in process.Tables
            select table.Frame * fixture.Workload.Geometry.PageSize;

        Assert.That(addresses, Has.Some.GreaterThan(Geometry.Standard.Frames * Geometry.Standard.PageSize));
    }

    private static string UngradedKind((Fixture Fixture, Part Part) pair) =>
        Grading.UngradedKind(pair.Fixture.Workload, Simulation.Run(pair.Fixture.Workload, pair.Part));
}
