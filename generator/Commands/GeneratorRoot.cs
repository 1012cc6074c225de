using System.CommandLine;
using PagingSim.Shell.Commands;
using PagingSim.Shell.Terminals;

namespace PagingSim.Generator.Commands;

internal static class GeneratorRoot
{
    public const string Invocation = "dotnet run --project generator --";

    public static int Run(string[] args, Terminal terminal)
    {
        // As a subcommand of gen, "fixtures" would take an N too.
        var root = args is ["fixtures", ..]
            ? new Command("generator") { new FixturesCommand(terminal).Create() }
            : new GenCommand(terminal).Create("generator", Invocation, $"{Invocation} fixtures --help");
        return CommandRunner.Run(root, args, terminal);
    }
}
