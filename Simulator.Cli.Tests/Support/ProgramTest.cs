using System.Text.Json.Nodes;

namespace PagingSim.Tests.Support;

/// <summary>For tests that check a right solution with a small change.</summary>
public abstract class ProgramTest : ToolTest
{
    /// <summary>In the solution's <c>main</c>, code goes before this.</summary>
    private protected const string Start = "    int fits = simulate(stdin, stdout);";

    [SetUp]
    public void RequireACompiler() => _ = Needs.CCompiler;

    private protected static string Changed(params string[] replacements) =>
        replacements
            .Chunk(2)
            .Aggregate(Solution.Text(), (text, pair) =>
            {
                Assert.That(text, Does.Contain(pair[0]));
                return text.Replace(pair[0], pair[1], StringComparison.Ordinal);
            });

    /// <summary>The solution, with functions before its <c>main</c> and statements at the start of that.</summary>
    private protected static string With(string statements, string functions = "") =>
        Changed("int main(void)", $"{functions}\nint main(void)", Start, $"{statements}\n{Start}");

    private protected static int LineOf(string source, string code) =>
        source[..source.IndexOf(code, StringComparison.Ordinal)].Count(letter => letter == '\n') + 1;

    private protected Report DiagnoseSource(string source, params string[] options) =>
        Diagnose([.. options, Scratch.Write("os3.c", source)]);

    /// <summary>For a test whose point is the environment, which it sets before the command.</summary>
    private protected async Task<Report> DiagnoseInAShell(string environment, string source)
    {
        Scratch.Write("os3.c", source);
        var outcome = await Shell($"{environment} pagingsim check --timeout 60 --json out.json os3.c");
        Assert.That(outcome.Error, Is.Empty);
        return new Report(outcome, JsonNode.Parse(File.ReadAllText(Scratch["out.json"])));
    }

    /// <summary>Builds a source, for a test that needs neither warnings nor other builds.</summary>
    private protected Task<string> Built(string source) => Solution.Compile(Scratch, Scratch.Write("os3.c", source));

    /// <summary>Runs each replay command, which must show what the screen says above it. A long input has none.</summary>
    private protected async Task AssertReplays(Report report)
    {
        Assert.That(report.Replays, Is.Not.Empty, report.Screen);
        foreach (var (index, command) in report.Replays.Index())
        {
            var replayed = await Shell($"export TMPDIR=\"$PWD\"; {command}");
            var bug = report.Json["faults"][index];

            Assert.That(replayed.Exit, Is.Not.AnyOf(2, 126, 127), replayed.Error);
            Assert.That(replayed.Exit == 0, Is.EqualTo((string)bug["result"] == "wrong report"), command);
            Assert.That(replayed.Output, Does.Contain((string)bug["printed"]));

            // After a needless "Out of memory!!", the expected line may well follow.
            if (
                (string)bug["expected"] is { Length: > 0 } expected
                && (string)bug["printed"] != ReportLabels.OutOfMemory
            )
            {
                Assert.That(replayed.Output.Split('\n'), Does.Not.Contain(expected));
            }
        }
    }
}
