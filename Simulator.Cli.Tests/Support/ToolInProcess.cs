using PagingSim.Cli;
using PagingSim.Cli.Wording;
using PagingSim.Shell.Commands;

namespace PagingSim.Tests.Support;

/// <summary>Runs <c>pagingsim</c> on a terminal that a test has set up.</summary>
internal static class ToolInProcess
{
    public static Outcome Tool(this MemoryTerminal terminal, params string[] args) =>
        terminal.Finish(ToolRoot.Run(args, terminal));

    public static Outcome Parsed(this MemoryTerminal terminal, string[] args) =>
        terminal.Finish(CommandRunner.Run(ToolRoot.Create(terminal, new Language(args, terminal)), args, terminal));
}
