using PagingSim.Cli.Inputs;
using PagingSim.Tests.Support;

namespace PagingSim.Tests.Cli;

/// <summary>A tool whose manifest says <c>"header": true</c>. .ci/try-fixtures builds a real one.</summary>
[Category("External")]
public class EditionTests : ToolTest
{
    private const string WithHeaders = $"export {Edition.Variable}=1;";

    [Test]
    public async Task Check_uses_headers_and_tells_last_years_program_how_to_do_without()
    {
        await Solution.Build(Scratch, "3-1");

        var outcome = await Shell($"{WithHeaders} pagingsim check ./a.out");

        Assert.That(
            outcome.AssertExit(1).Output,
            Does.Contain("does not read the page size").And.Contain("--no-header")
        );
        (await Shell($"{WithHeaders} pagingsim check --no-header ./a.out")).AssertExit(0);
    }

    [Test]
    public async Task Export_writes_what_the_option_would()
    {
        const string Script = $"""
            pagingsim export --part 3-1 --random 0 --header asked && {WithHeaders}
            pagingsim export --part 3-1 --random 0 recorded && cmp asked/cases.zip recorded/cases.zip
            """;

        (await Shell(Script)).AssertExit(0);
    }

    [TestCase("", "--header")]
    [TestCase("--no-header", "--no-header")]
    public async Task Grade_says_which_edition_it_used(string option, string said)
    {
        Scratch.Write("class/kim/report.pdf", "%PDF");

        var outcome = await Shell($"{WithHeaders} pagingsim grade class --output results --no-sandbox {option}");

        Assert.That(outcome.AssertExit(0).Output, Does.Contain($"({said} "));
    }

    [Test]
    public void Both_options_are_refused() =>
        Tool.Run("export", "--part", "3-1", "--header", "--no-header", Scratch["problem"])
            .AssertRefused("give one of them");
}
