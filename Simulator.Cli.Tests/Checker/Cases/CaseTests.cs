using System.Security.Cryptography;
using PagingSim.Checker.Cases;
using PagingSim.Checker.Diagnosing;
using PagingSim.Generator.Model;
using PagingSim.Tests.Snapshots;
using PagingSim.Tests.Support;

namespace PagingSim.Tests.Checker.Cases;

public class CaseTests
{
    [Test]
    public void The_tool_carries_the_graded_fixtures_and_their_approved_reports(
        [Values] Part part,
        [Values] bool header
    )
    {
        Assume.That(!Approval.FromEnvironment.IsGranted, "The snapshots are being rewritten.");
        byte[] standardHeader = [32, 0, 0, 0, 0, 1, 0, 0, 64, 0, 0, 0];
        var graded = Repository
            .Fixtures.Where(fixture => fixture.IsGraded && (header || fixture.Workload.Header is null))
            .ToList();

        var cases = BuiltInCases.For(new Variant(part, header)).ToDictionary(item => item.Label.Name);

        Assert.That(cases.Keys, Is.EquivalentTo(graded.Select(fixture => fixture.Name)));
        foreach (var fixture in graded)
        {
            byte[] added = header && fixture.Workload.Header is null ? standardHeader : [];
            Assert.That(
                cases[fixture.Name].Workload.ToBinary(),
                Is.EqualTo((byte[])[.. added, .. File.ReadAllBytes(Repository.Bin(fixture.Name))]),
                fixture.Name
            );
            Assert.That(
                cases[fixture.Name].Expected,
                Is.EqualTo(Repository.ApprovedReport(fixture.Name, part)),
                fixture.Name
            );
        }
    }

    [Test]
    public void The_cases_for_the_sanitizers_are_few_and_chosen_by_what_they_have([Values] bool header)
    {
        var variant = new Variant(Part.Flat, header);
        var renamed = Repository.Fixtures.Select((fixture, index) => fixture with { Name = $"renamed-{index}" });
        IEnumerable<string> Chosen(List<Case> cases) =>
            DemandingCases.Among(cases).Select(item => item.Workload.ToListing());

        var chosen = DemandingCases.Among(BuiltInCases.For(variant));

        Assert.That(Chosen(BuiltInCases.From(renamed, variant)), Is.EqualTo(Chosen(BuiltInCases.For(variant))));
        Assert.That(chosen, Has.Count.InRange(6, 10));
        Assert.That(chosen.Select(item => item.Workload.Processes.Length), Does.Contain(10));
        Assert.That(
            chosen.SelectMany(item => item.Workload.Processes, (_, process) => process.Pages.Length),
            Does.Contain(0).And.Contain(255)
        );
    }

    [Test]
    public void Random_cases_are_graded_and_reach_each_corner_often([Values] Part part, [Values] bool header)
    {
        var cases = new RandomCases(1000, Seed: 1).For(new Variant(part, header)).ToList();
        var results = cases.Select(item => Simulation.Run(item.Workload, part)).ToList();
        var endings = results.CountBy(result => result.Ending).ToList();

        Assert.That(cases.Zip(results, (item, result) => Grading.UngradedKind(item.Workload, result)), Is.All.Null);
        Assert.That(cases.Select(item => item.Workload.Header is not null), Is.All.EqualTo(header));
        Assert.That(endings, Has.Count.EqualTo(part == Part.Flat ? 3 : 5));
        Assert.That(endings.Select(pair => pair.Value), Is.All.AtLeast(5));
        Assert.That(results.Count(result => result.Ending == Ending.Exact), Is.AtLeast(100));
        Assert.That(results.Count(result => result.IsOutOfMemory), Is.AtLeast(100));
        foreach (var step in new[] { Step.PidGaps, Step.EmptyProcess, Step.TenProcesses })
        {
            Assert.That(cases.Count(item => step.IsReachedBy(item.Workload, part)), Is.AtLeast(100), step.Name);
        }
    }

    // These sums are a promise to users, whose stored seeds must keep their meaning. Never update them.
    [TestCase(Part.Flat, false, "40270f3f4495fcbf")]
    [TestCase(Part.Flat, true, "f2717b28f26d7bca")]
    [TestCase(Part.TwoLevel, false, "73b3565f9b9361d7")]
    [TestCase(Part.TwoLevel, true, "ef395b67091ecbc8")]
    public void A_seed_always_gives_the_same_random_cases(Part part, bool header, string sum)
    {
        byte[] bytes =
        [
            .. new RandomCases(200, Seed: 42)
                .For(new Variant(part, header))
                .SelectMany(item => item.Workload.ToBinary()),
        ];

        Assert.That(Convert.ToHexStringLower(SHA256.HashData(bytes))[..16], Is.EqualTo(sum));
    }
}
