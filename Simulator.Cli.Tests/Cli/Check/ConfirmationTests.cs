using System.Globalization;
using System.Text.Json.Nodes;
using PagingSim.Checker.Cases;
using PagingSim.Checker.Diagnosing;
using PagingSim.Tests.Cli.Grade;
using PagingSim.Tests.Support;

namespace PagingSim.Tests.Cli.Check;

/// <summary>A pass has to be confirmed, and no option is needed for that.</summary>
[Category("External")]
[Parallelizable(ParallelScope.Children)]
public class ConfirmationTests : ProgramTest
{
    private const string CountsAProcess = "        m.count++;";

    private static readonly Variant Flat = new(Part.Flat, HasHeader: false);

    private static int BuiltIn => BuiltInCases.For(Flat).Count;

    [Test]
    public void A_program_that_only_knows_the_public_answers_fails_the_random_cases()
    {
        var report = DiagnoseSource(Knowing(BuiltInCases.For(Flat)));

        Assert.That(report.Screen, Does.StartWith("FAIL ").And.Contain("(--seed 1)"));
        Assert.That((int)report.Json["cases"]["total"], Is.EqualTo(BuiltIn + 200));
    }

    [Test]
    public void It_passes_the_public_cases_alone() =>
        Assert.That(
            DiagnoseSource(Knowing(BuiltInCases.For(Flat)), "--random", "0").AssertCauses().Screen,
            Does.Contain($": {BuiltIn} of {BuiltIn} cases pass").And.Contain("a step fails")
        );

    [Test]
    public void An_input_of_a_step_that_fails_is_one_more_case()
    {
        string onlyThatInput =
            $"{CountsAProcess} if (p->pid == 8 && p->length == 3 && p->pages[0] == 7 && p->pages[1] == 60) p->frames++;";

        var report = DiagnoseSource(Changed(CountsAProcess, onlyThatInput));

        Assert.That(
            report.Screen,
            Does.StartWith("FAIL ").And.Contain($": {BuiltIn + 200} of {BuiltIn + 201} cases pass")
        );
        Assert.That((string)report.Json["faults"][0]["step"], Is.EqualTo(Step.PidGaps.Name));
    }

    [Test]
    public void A_loader_that_stops_at_a_late_empty_process_fails_a_fixture_and_gets_no_more_cases()
    {
        var report = DiagnoseSource(
            Changed(CountsAProcess, $"{CountsAProcess} if (m.count >= 4 && !p->length) break;")
        );

        report.Outcome.AssertExit(1);
        Assert.That((int)report.Json["cases"]["total"], Is.EqualTo(BuiltIn));
        Assert.That(report.Json["seed"], Is.Null);
    }

    [Test]
    public async Task A_class_gets_a_secret_seed_that_late_work_uses_too_and_no_student_sees()
    {
        var known = BuiltInCases.For(Flat).Concat(new RandomCases(200, Seed: 1).For(Flat)).Concat(Step.AsCases(Flat));
        Scratch.Write("class/209900001-3-1.c", Knowing(known));
        Scratch.Write("late/209900002-3-1.c", Solution.Text());
        string Seed() => $"{JsonNode.Parse(File.ReadAllText(Scratch["out/sources/record.json"]))["added"]["seed"]}";

        (await Shell("pagingsim grade class --output out --no-sandbox")).AssertExit(0);
        string seed = Seed();
        (await Shell("pagingsim grade late --output out --no-sandbox --update")).AssertExit(0);

        var rows = Sheet.Read(Scratch["out"]);
        Assert.That(rows.Select(row => row["result_3_1"]), Is.EqualTo(["fail", "pass"]));
        Assert.That(rows.Select(row => row["cases_3_1"]), Is.All.EqualTo($"{BuiltIn + 200}"));
        Assert.That(Seed(), Is.EqualTo(seed));
        var shown = Scratch
            .Contents()
            .Where(file =>
                file.Key.StartsWith("out/", StringComparison.Ordinal)
                && !file.Key.EndsWith(".json", StringComparison.Ordinal)
            );
        Assert.That(shown.Select(file => file.Value), Has.None.Contain(seed));
    }

    /// <summary>A program with no paging code, which looks its answer up by a hash of the input.</summary>
    private static string Knowing(IEnumerable<Case> cases)
    {
        static uint Hash(Case item) => item.Workload.ToBinary().Aggregate(7u, (hash, next) => (hash * 31) + next + 1);
        var answers = cases
            .DistinctBy(Hash)
            .Select(item =>
                string.Create(
                    CultureInfo.InvariantCulture,
                    $"case {Hash(item)}u: puts(\"{item.Expected.Replace("\n", "\\n")}\"); break;"
                )
            );
        return $$"""
            #include <stdio.h>
            int main(void) {
                unsigned hash = 7;
                for (int next; (next = getchar()) != EOF;) hash = hash * 31 + next + 1;
                switch (hash) { {{string.Join('\n', answers)}} }
            }
            """;
    }
}
