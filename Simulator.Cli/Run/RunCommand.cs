using System.CommandLine;
using PagingSim.Cli.Inputs;
using PagingSim.Generator.Commands;
using PagingSim.Shell.Commands;
using PagingSim.Shell.Terminals;

namespace PagingSim.Cli.Run;

internal sealed class RunCommand(Terminal terminal)
{
    private readonly Argument<string?> file = WorkloadFile.CreateArgument();
    private readonly Option<Part> part = CourseOptions.Part("Flat or two-level page tables. Default: 3-1.");
    private readonly Option<bool> trace = Options.Flag("--trace", "Print every access before the report.");

    public Command Create()
    {
        var command = new CommandWithExamples(
            terminal,
            "run",
            "Simulate a workload and print the report that the judge expects.",
            "cat test3.bin | pagingsim run",
            "pagingsim run test3.bin --part 3-2 --trace"
        )
        {
            file,
            part,
            trace,
        };
        command.SetAction(Run);
        return command;
    }

    private void Run(ParseResult args)
    {
        var input = WorkloadFile.Read(args.GetValue(file), terminal);
        var chosen = args.GetValue(part);
        terminal.Print(
            args.GetValue(trace) ? TraceWriter.Write(input.Trace(chosen)) : ReportWriter.Write(input.Run(chosen))
        );
    }
}
