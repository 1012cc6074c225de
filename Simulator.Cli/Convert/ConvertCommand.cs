using System.CommandLine;
using PagingSim.Cli.Inputs;
using PagingSim.Shell.Commands;
using PagingSim.Shell.Files;
using PagingSim.Shell.Terminals;

namespace PagingSim.Cli.Convert;

internal sealed class ConvertCommand(Terminal terminal)
{
    private readonly Argument<string?> file = WorkloadFile.CreateArgument();
    private readonly Option<Form> form = Options.OneOf<Form>(
        "--to",
        "The form to write.",
        [new("listing", Form.Listing), new("binary", Form.Binary)]
    );
    private readonly Option<string?> output = Options.Path(
        "--output",
        "FILE",
        "Write here instead of to standard output."
    );

    private enum Form
    {
        Listing,
        Binary,
    }

    public Command Create()
    {
        form.Required = true;
        var command = new CommandWithExamples(
            terminal,
            "convert",
            "Turn a binary workload into a listing, or a listing into binary.",
            "pagingsim convert test3.bin --to listing",
            "pagingsim convert my-case.txt --to binary --output my-case.bin"
        )
        {
            file,
            form,
            output,
        };
        command.SetAction(Run);
        return command;
    }

    private void Run(ParseResult args)
    {
        var destination = new Destination(terminal, args.GetValue(output));
        destination.RequireSafe(args.GetValue(file));
        var workload = WorkloadFile.Read(args.GetValue(file), terminal).Workload;
        if (args.GetValue(form) == Form.Binary)
        {
            destination.WriteBinary(workload.ToBinary());
        }
        else
        {
            destination.WriteText(workload.ToListing());
        }
    }
}
