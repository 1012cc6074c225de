using System.CommandLine;
using PagingSim.Generator.Port;
using PagingSim.Shell.Commands;
using PagingSim.Shell.Files;
using PagingSim.Shell.Terminals;

namespace PagingSim.Generator.Commands;

/// <summary>The root command of this project, and <c>pagingsim gen</c>.</summary>
internal sealed class GenCommand(Terminal terminal)
{
    private readonly Argument<int> processes = Options.Argument(
        "N",
        "The number of processes, 1 to 10.",
        SeedOptions.ReadProcesses
    );
    private readonly SeedOptions seeding = new();
    private readonly Option<string?> output = Options.Path(
        "--output",
        "FILE",
        "Write here instead of to standard output."
    );

    public CommandWithExamples Create(string name, string invocation)
    {
        var command = new CommandWithExamples(
            terminal,
            name,
            "Generate a workload exactly as the course's os3-gen.c does.",
            $"{invocation} 5 --seed 1621864564 --output test3-5.bin",
            $"{invocation} 5 --seed 1 --ending mid-walk --part 3-2 --output mid-walk.bin"
        )
        {
            processes,
            seeding.Seed,
            output,
            seeding.Geometry,
            seeding.Ending,
            seeding.Part,
        };
        command.SetAction(Run);
        return command;
    }

    private int Run(ParseResult args)
    {
        var destination = new Destination(terminal, args.GetValue(output));
        destination.RequireFitForBinary();
        if (seeding.ChooseSeed(args, args.GetValue(processes), usedSeeds: [], terminal) is not uint chosen)
        {
            return ExitCode.Failure;
        }

        var workload = CourseGenerator.Generate(args.GetValue(processes), chosen, args.GetValue(seeding.Geometry));
        destination.WriteBinary(workload.ToBinary());

        // When the user named the seed, the log is the original's to the byte.
        bool isNamed = args.IsGiven(seeding.Seed) && !args.IsGiven(seeding.Ending);
        terminal.Log(GeneratorLog.Write(workload) + (isNamed ? "" : $"Seed: {chosen}\n"));
        return ExitCode.Success;
    }
}
