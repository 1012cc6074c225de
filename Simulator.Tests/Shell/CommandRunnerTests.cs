using System.CommandLine;
using PagingSim.Shell.Commands;
using PagingSim.Tests.Support;

namespace PagingSim.Tests.Shell;

public class CommandRunnerTests
{
    [Test]
    public void Anything_else_that_is_thrown_is_one_message_unless_the_variable_asks_for_more([Values] bool isAsked)
    {
        var terminal = new MemoryTerminal { Variables = { ["PAGINGSIM_DEBUG"] = isAsked ? "1" : "" } };
        var command = new Command("fail");
        command.SetAction(int (_) => throw new InvalidOperationException("Oops"));

        var outcome = terminal.Finish(CommandRunner.Run(command, [], terminal)).AssertExit(2);

        Assert.That(
            outcome.Error,
            Does.StartWith("pagingsim: stopped by an unexpected error: Oops (to see where, set PAGINGSIM_DEBUG=1)\n")
        );
        Assert.That(outcome.Error.Contains(nameof(CommandRunnerTests), StringComparison.Ordinal), Is.EqualTo(isAsked));
    }
}
