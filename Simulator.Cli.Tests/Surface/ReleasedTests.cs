using System.Globalization;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using PagingSim.Checker.Building;
using PagingSim.Checker.Cases;
using PagingSim.Checker.Diagnosing;
using PagingSim.Checker.Diagnosing.Causes;
using PagingSim.Checker.Judging;
using PagingSim.Cli.Grade.Intake;
using PagingSim.Cli.Grade.Marking;
using PagingSim.Cli.Grade.Storing;
using PagingSim.Cli.Wording;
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
            .Select(line => new TestCaseData(line).SetCategory(StartsAProgram(line) ? "External" : "Surface"));

    [TestCaseSource(nameof(CommandLines))]
    public async Task Every_released_command_line_keeps_its_exit_code(string line)
    {
        string[] words = line.Split(' ');
        string[] args = await Task.WhenAll(words[2..].Select(Provide));

        var outcome = words[1] == "generator" ? new MemoryTerminal().Generator(args) : Tool.Run(args);

        outcome.AssertExit(int.Parse(words[0], CultureInfo.InvariantCulture));
    }

    // Otherwise a release could offer an option that nothing holds us to.
    [Test]
    public void Every_option_in_the_help_is_in_a_record()
    {
        string[] helps =
        [
            .. Directory.GetFiles(Repository.PathOf("Simulator.Cli.Tests", "Surface"), "help-*.verified.txt"),
            .. Directory.GetFiles(Repository.PathOf("Simulator.Tests", "Surface"), "help-*.verified.txt"),
        ];
        var lines = Records("commands.txt").SelectMany(File.ReadAllLines).Select(line => line.Split(' ')).ToList();
        string[] command = [];
        List<string> unrecorded = [];
        foreach (string line in helps.SelectMany(File.ReadAllLines))
        {
            if (Regex.Match(line, "^  ((?:pagingsim|generator)(?: [a-z]+)?) [\\[<]") is { Success: true } usage)
            {
                command = usage.Groups[1].Value.Split(' ');
            }
            else if (Regex.Match(line, "^  (--[-a-z]+)").Groups[1].Value is [_, ..] option and not "--lang")
            {
                if (
                    !lines.Exists(words =>
                        words.Skip(1).Take(command.Length).SequenceEqual(command) && words.Contains(option)
                    )
                )
                {
                    unrecorded.Add($"{string.Join(' ', command)} {option}");
                }
            }
        }

        Assert.That(unrecorded, Is.Empty);
    }

    [Test]
    public void The_names_that_programs_read_are_those_of_the_records()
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
            .. Names<ReportKind>("report"),
            .. Names<StepState>("state"),
            .. Step.For(new Variant(Part.Flat, HasHeader: true)).Select(step => $"step.{step.Name}"),
        ];

        Assert.That(Records("names.txt").SelectMany(File.ReadAllLines), Is.EquivalentTo(offered.Distinct()));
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
    public async Task The_keys_of_the_JSON_and_their_types_are_those_of_the_records()
    {
        Needs.Sanitizers();
        string source = Scratch.Write("os3.c", Solution.Text(faults: "LEAKS,EMPTY_PROCESS"));
        JsonNode[] reports =
        [
            Diagnose("--random", "1", source).Json,
            Diagnose(await Solution.Build(Scratch, "3-1")).Json,
        ];

        var released = Records("check-*.json").SelectMany(path => Keys(JsonNode.Parse(File.ReadAllText(path))));

        Assert.That(released.Distinct(), Is.EquivalentTo(reports.SelectMany(Keys).Distinct()));
    }

    // These are the words for which Provide gives a program, or a source to compile.
    private static bool StartsAProgram(string line) => line.Split(' ').Intersect(["SOURCE", "RIGHT", "sh"]).Any();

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
            case "RESULTS":
                Tool.Run("grade", await Provide("CLASS"), "--output", Scratch["results"], "--no-sandbox").AssertExit(0);
                return Scratch["results"];
            case "ROSTER":
                return Scratch.Write("roster.csv", "209900001,Kim\n");
            case "PARTS":
                WriteCase("parts/3-1", "3-1");
                WriteCase("parts/3-2", "3-2");
                return Scratch["parts"];
            case "SOURCE":
                _ = Needs.CCompiler;
                return Scratch.Write("os3.c", Solution.Text());
            case "sh":
                return Needs.Shell;
            case "RIGHT":
                await Solution.Build(Scratch, "3-1");
                return Scratch[Solution.BuiltName];
            case "CASES":
                return WriteCase("cases", "3-1");
            case "FIXTURES" or "DRIFTED":
                Scratch.Write("fixtures/a.bin", word == "DRIFTED" ? "x" : "");
                return WriteManifest("a", """{"listing": []}""");
            case "SEEDED":
                return WriteManifest("test3-1", """{"processes": 1, "seed": 1}""");
            default:
                return word;
        }
    }

    private string WriteCase(string folder, string part)
    {
        Scratch.Write($"{folder}/test3.bin", Repository.Workload("test3").ToBinary());
        Scratch.Write($"{folder}/result3.txt", Tool.Run("run", "--part", part, Repository.Bin("test3")).Output);
        return Scratch[folder];
    }

    private string WriteManifest(string name, string source)
    {
        Scratch.Write(
            "fixtures/manifest.json",
            $$"""
            {"version": 1, "fixtures": [{"name": "{{name}}", "purpose": "a", "source": {{source}}, "endings": {"3-1": "fits", "3-2": "fits"}, "graded": true}]}
            """
        );
        return Scratch["fixtures"];
    }
}
