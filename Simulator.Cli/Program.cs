using PagingSim.Shell.Commands;
using PagingSim.Shell.Terminals;

namespace PagingSim.Cli;

internal static class Program
{
    private static int Main(string[] args)
    {
        var terminal = new ConsoleTerminal();
        CommandRunner.CatchOtherThreads(terminal);
        return ToolRoot.Run(args, terminal);
    }
}
