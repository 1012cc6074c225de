using PagingSim.Tests.Support;

namespace PagingSim.Tests.Cli.View;

public class ViewCommandTests : ToolTest
{
    [Test]
    public void It_needs_an_output_that_is_not_its_input()
    {
        string input = Scratch.Write("case.txt", "0 1\n5");

        Tool.Run("view", input).AssertRefused("'--output' is required");
        Tool.Run("view", input, "--output", input).AssertRefused("this is also the input");
        Assert.That(File.ReadAllText(input), Is.EqualTo("0 1\n5"));
    }

    [Test]
    public void Bad_input_writes_no_page()
    {
        Tool.Pipe("0 1\n64"u8.ToArray(), "view", "--output", Scratch["page.html"])
            .AssertRefused("line 2: a page is 64");

        Assert.That(Scratch.FileNames, Is.Empty);
    }
}
