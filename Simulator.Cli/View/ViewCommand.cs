using System.CommandLine;
using PagingSim.Cli.Inputs;
using PagingSim.Cli.Wording;
using PagingSim.Generator.Commands;
using PagingSim.Generator.Model;
using PagingSim.Shell.Commands;
using PagingSim.Shell.Files;
using PagingSim.Shell.Terminals;

namespace PagingSim.Cli.View;

internal sealed class ViewCommand(Terminal terminal, Language language)
{
    private readonly Argument<string?> file = WorkloadFile.CreateArgument();
    private readonly Option<Part> part = CourseOptions.Part("Flat or two-level page tables. Default: 3-1.");
    private readonly Option<string?> output = Options.Path("--output", "PAGE.html", "The page to write.");

    public Command Create()
    {
        output.Required = true;
        var command = new CommandWithExamples(
            terminal,
            "view",
            "Write a web page that steps through a run, and works offline.",
            "pagingsim view test3.bin --part 3-2 --output test3.html"
        )
        {
            file,
            part,
            output,
        };
        command.SetAction(Run);
        return command;
    }

    private void Run(ParseResult args)
    {
        var destination = new Destination(terminal, args.GetValue(output));
        destination.RequireSafe(args.GetValue(file));
        var book = language.OfOutput;
        var input = WorkloadFile.Read(args.GetValue(file), terminal);
        var shown = input.Trace(args.GetValue(part));
        var otherPart = shown.Result.Part.Other();
        var other = input.Workload.Geometry.Supports(otherPart) ? new Recording(input.Trace(otherPart)) : null;
        string name = Path.GetFileName(input.Name.ToString());
        string recording = RecordingJson.Write(name, new Recording(shown), other, book);
        destination.WriteText(PageWriter.Write(recording, book));
    }
}
