using System.CommandLine;
using System.CommandLine.Invocation;
using PagingSim.Cli.Check;
using PagingSim.Cli.Convert;
using PagingSim.Cli.Export;
using PagingSim.Cli.Grade;
using PagingSim.Cli.Inputs;
using PagingSim.Cli.Run;
using PagingSim.Cli.Settle;
using PagingSim.Cli.View;
using PagingSim.Cli.Wording;
using PagingSim.Generator.Commands;
using PagingSim.Shell.Commands;
using PagingSim.Shell.Terminals;

namespace PagingSim.Cli;

internal static class ToolRoot
{
    public static int Run(string[] args, Terminal terminal)
    {
        var language = new Language(args, terminal);
        terminal.Translate = language.TranslateError;
        return CommandRunner.Run(Create(terminal, language), args, terminal);
    }

    private static CommandWithExamples Create(Terminal terminal, Language language) =>
        new(
            terminal,
            "pagingsim",
            "Simulate demand paging, and check your own simulator on golden cases.",
            "pagingsim run test3.bin --part 3-2 --trace",
            "pagingsim gen 5 --seed 42 --output five.bin",
            "pagingsim convert five.bin --to listing",
            "pagingsim check --part 3-2 os3-2.c",
            "pagingsim grade submissions.zip --output results",
            "pagingsim view five.bin --part 3-2 --output five.html",
            "pagingsim export --part 3-2 problems/os3-2"
        )
        {
            new VersionOption
            {
                Description = "Show the version, the fingerprint of the cases, and the edition.",
                Action = new ShowVersion(terminal),
            },
            Language.CreateOption(),
            new RunCommand(terminal).Create(),
            new GenCommand(terminal).Create("gen", "pagingsim gen"),
            new ConvertCommand(terminal).Create(),
            new CheckCommand(terminal, language).Create(),
            new GradeCommand(terminal, language).Create(),
            new SettleCommand(terminal, language).Create(),
            new ViewCommand(terminal, language).Create(),
            new ExportCommand(terminal).Create(),
        };

    private sealed class ShowVersion(Terminal terminal) : SynchronousCommandLineAction
    {
        public override bool ClearsParseErrors => true;

        public override int Invoke(ParseResult parseResult)
        {
            terminal.PrintLines(
                $"{typeof(ToolRoot).Assembly.GetName().Version?.ToString(3)}",
                $"Cases: {CaseFingerprint.BuiltIn}",
                $"Default: {(Edition.HasHeader ? "--header" : "--no-header")}"
            );
            return ExitCode.Success;
        }
    }
}
