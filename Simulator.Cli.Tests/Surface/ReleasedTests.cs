using System.Globalization;
using System.Text.Json.Nodes;
using PagingSim.Checker.Building;
using PagingSim.Checker.Diagnosing;
using PagingSim.Checker.Diagnosing.Causes;
using PagingSim.Checker.Judging;
using PagingSim.Cli.Grade.Marking;
using PagingSim.Cli.Grade.Storing;
using PagingSim.Cli.Wording;
using PagingSim.Tests.Handout;
using PagingSim.Tests.Support;

namespace PagingSim.Tests.Surface;

/// <summary>Everything that a release offered is still offered. The records in <c>Released/</c> are no snapshots: nothing writes them.</summary>
public class ReleasedTests : ToolTest
{
    private static string[] Records(string name) =>
        Directory.GetFiles(
            Repository.PathOf("Simulator.Cli.Tests", "Surface", "Released"),
            name,
            SearchOption.AllDirectories
        );

    private static IEnumerable<TestCaseData> CommandLines =>
        Records("commands.txt")
            .SelectMany(File.ReadAllLines)
            .Where(line => !line.StartsWith('#'))
            .Select(line =>
                new TestCaseData(line).SetCategory(
                    line.Contains("--timeout", StringComparison.Ordinal) ? "External" : "Surface"
                )
            );

    [TestCaseSource(nameof(CommandLines))]
    public async Task Every_released_command_line_keeps_its_exit_code(string line)
    {
        string[] words = line.Split(' ');
        string[] args = await Task.WhenAll(words[2..].Select(Provide));

        var outcome = words[1] == "generator" ? new MemoryTerminal().Generator(args) : Tool.Run(args);

        outcome.AssertExit(int.Parse(words[0], CultureInfo.InvariantCulture));
    }

    [Test]
    public void Every_released_name_of_a_cause_a_warning_a_note_and_a_result_is_still_there()
    {
        IEnumerable<string> Names<T>(string kind)
            where T : struct, Enum => Enum.GetValues<T>().Select(value => Phrasebook.Key(kind, value));
        var causes = Catalogue.Causes.Select(cause => cause.Name).Append(Bug.Unexplained);
        string[] offered =
        [
            .. causes.Select(name => $"cause.{name}"),
            .. Names<WarningKind>("warning"),
            .. Names<Note>("note"),
            .. Names<Standing>("result"),
        ];

        Assert.That(Records("names.txt").SelectMany(File.ReadAllLines), Is.Not.Empty.And.SubsetOf(offered));
    }

    [Test]
    public void Every_released_column_keeps_its_place()
    {
        var headers = Records("grades.csv").Select(path => File.ReadLines(path).First() + ",");

        Assert.That(
            headers,
            Is.Not.Empty.And.All.Matches<string>(header =>
                $"{string.Join(',', GradeSheet.Columns)},".StartsWith(header, StringComparison.Ordinal)
            )
        );
    }

    [Test]
    [Category("External")]
    public async Task Every_released_key_of_the_JSON_keeps_its_type()
    {
        Needs.Sanitizers();
        string source = Scratch.Write("os3.c", Solution.Text(faults: "LEAKS,EMPTY_PROCESS"));
        JsonNode[] reports =
        [
            Diagnose("--random", "1", source).Json,
            Diagnose(await Solution.Build(Scratch, "3-1")).Json,
        ];

        var released = Records("check-*.json").SelectMany(path => Keys(JsonNode.Parse(File.ReadAllText(path))));

        Assert.That(released.Distinct(), Is.Not.Empty.And.SubsetOf(reports.SelectMany(Keys)));
    }

    private static IEnumerable<string> Keys(JsonNode node) =>
        node switch
        {
            JsonObject members => members.SelectMany(member => Keys(member.Value).Select(key => $".{member.Key}{key}")),
            JsonArray items => items.SelectMany(Keys).Select(key => $"[]{key}"),
            _ => [$": {node?.GetValueKind()}"],
        };

    private async Task<string> Provide(string word)
    {
        switch (word)
        {
            case "WORKLOAD":
                return Repository.Bin("test3");
            case "NEW":
                return Scratch["new"];
            case "CLASS":
                Scratch.Write("class/kim/report.pdf", "%PDF");
                return Scratch["class"];
            case "sh":
                return Needs.Shell;
            case "RIGHT":
                await Solution.Build(Scratch, "3-1");
                return Scratch["a.out"];
            case "CASES":
                Scratch.Write("cases/result3.txt", HandoutExamples.FlatReport);
                return Path.GetDirectoryName(Scratch.Write("cases/test3.bin", Repository.Workload("test3").ToBinary()));
            case "FIXTURES" or "DRIFTED":
                Scratch.Write("fixtures/a.bin", word == "DRIFTED" ? "x" : "");
                return Path.GetDirectoryName(
                    Scratch.Write(
                        "fixtures/manifest.json",
                        """
                        {"version": 1, "fixtures": [{"name": "a", "purpose": "a", "source": {"listing": []}, "endings": {"3-1": "fits", "3-2": "fits"}, "graded": true}]}
                        """
                    )
                );
            default:
                return word;
        }
    }
}
