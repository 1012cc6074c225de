using System.CommandLine;
using System.CommandLine.Invocation;
using PagingSim.Cli.Check;
using PagingSim.Cli.Convert;
using PagingSim.Cli.Export;
using PagingSim.Cli.Run;
using PagingSim.Cli.View;
using PagingSim.Generator.Commands;
using PagingSim.Shell.Commands;
using PagingSim.Shell.Terminals;

namespace PagingSim.Cli;

internal static class ToolRoot
{
    private const int LongestPlainRun = 5;

    public static int Run(string[] args, Terminal terminal) =>
        args is ["run", ..] and { Length: <= LongestPlainRun } && RunRequest.ReadPlain(args.AsSpan(1)) is { } request
            ? CommandRunner.Run(() => request.Run(terminal), terminal)
            : CommandRunner.Run(Create(terminal), args, terminal);

    public static CommandWithExamples Create(Terminal terminal) => new(
        terminal,
        "pagingsim",
        "Simulate demand paging, and hold your own simulator against golden cases.",
        "pagingsim run test3.bin --part 3-2 --trace",
        "pagingsim gen 5 --seed 42 --output five.bin",
        "pagingsim convert five.bin --to listing",
        "pagingsim check --part 3-2 os3-2.c",
        "pagingsim view five.bin --part 3-2 --output five.html",
        "pagingsim export --part 3-2 problems/os3-2")
    {
        new VersionOption { Description = "Show the version.", Action = new ShowVersion(terminal) },
        new RunCommand(terminal).Create(),
        new GenCommand(terminal).Create("gen", "pagingsim gen"),
        new ConvertCommand(terminal).Create(),
        new CheckCommand(terminal).Create(),
        new ViewCommand(terminal).Create(),
        new ExportCommand(terminal).Create(),
    };

    private sealed class ShowVersion(Terminal terminal) : SynchronousCommandLineAction
    {
        public override bool ClearsParseErrors => true;

        public override int Invoke(ParseResult parseResult)
        {
            terminal.Print($"{typeof(ToolRoot).Assembly.GetName().Version?.ToString(3)}\n");
            return ExitCode.Success;
        }
    }
}
