using PagingSim.Cli;

namespace PagingSim.Tests.Support;

/// <summary>Runs <c>pagingsim</c> on a terminal that a test has set up.</summary>
internal static class ToolInProcess
{
    public static Outcome Tool(this MemoryTerminal terminal, params string[] args) =>
        terminal.Finish(ToolRoot.Run(args, terminal));
}
