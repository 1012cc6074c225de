using PagingSim.Generator.Commands;
using PagingSim.Shell.Terminals;

namespace PagingSim.Generator;

internal static class Program
{
    private static int Main(string[] args) => GeneratorRoot.Run(args, new ConsoleTerminal());
}
