using PagingSim.Shell.Terminals;

namespace PagingSim.Cli;

internal static class Program
{
    private static int Main(string[] args) => ToolRoot.Run(args, new ConsoleTerminal());
}
