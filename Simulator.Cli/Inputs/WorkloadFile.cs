using System.CommandLine;
using PagingSim.Shell.Commands;
using PagingSim.Shell.Errors;
using PagingSim.Shell.Files;
using PagingSim.Shell.Terminals;

namespace PagingSim.Cli.Inputs;

/// <summary>The workload that a command's <c>[FILE]</c> names, and what to call it in messages.</summary>
internal sealed record WorkloadFile(Message Name, Workload Workload)
{
    public static Argument<string?> CreateArgument()
    {
        var file = Options.Argument<string?>(
            "FILE",
            "A workload, binary or listing. Default, or -: standard input.",
            Options.PathName
        );
        file.Arity = ArgumentArity.ZeroOrOne;
        return file;
    }

    public static WorkloadFile Read(string? path, Terminal terminal)
    {
        if (path is null && terminal.InputIsInteractive)
        {
            throw new UserError(
                "no-workload",
                $"expected a workload: name a FILE, pipe one in, or give - and type a listing"
            );
        }

        if (path is not (null or "-"))
        {
            return Parse(Message.Plain(path), InputFile.Read(path));
        }

        var name = new Message("standard-input", $"standard input");
        return Parse(name, InputFile.Read(name, terminal.OpenInput));
    }

    public static WorkloadFile ReadRegular(string path) => Parse(Message.Plain(path), InputFile.ReadRegular(path));

    public RunResult Run(Part part) => UserError.About(Name, () => Simulation.Run(Workload, part));

    public TracedRun Trace(Part part) => UserError.About(Name, () => Simulation.Trace(Workload, part));

    private static WorkloadFile Parse(Message name, byte[] contents) =>
        new(name, UserError.About(name, () => Workload.Parse(contents)));
}
