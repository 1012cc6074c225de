using System.CommandLine;
using PagingSim.Generator.Fixtures;
using PagingSim.Generator.Model;
using PagingSim.Generator.Port;
using PagingSim.Shell.Commands;
using PagingSim.Shell.Errors;
using PagingSim.Shell.Files;
using PagingSim.Shell.Terminals;

namespace PagingSim.Generator.Commands;

/// <summary>The root command of this project, and <c>pagingsim gen</c>.</summary>
internal sealed class GenCommand(Terminal terminal)
{
    private readonly Argument<int> processes = Options.Argument("N", "The number of processes, 1 to 10.", text =>
        (int)Options.WholeNumber(text, 1, CourseGenerator.MaxProcesses)
    );

    private readonly Option<uint?> seed = CourseOptions.Seed(
        "For srand, 0 to 4294967295. Default: the Unix time plus N."
    );
    private readonly Option<string?> output = Options.Path(
        "--output",
        "FILE",
        "Write here instead of to standard output."
    );

    private readonly Option<Geometry?> geometry = Options.Of<Geometry?>(
        "--geometry",
        "SIZE,FRAMES,PAGES",
        "Write this geometry header.",
        GeneratorGeometry.Parse
    );

    private readonly Option<Ending?> ending = Options.Of<Ending?>(
        "--ending",
        "NAME",
        "Try seeds upward from S until the run ends this way: fits, exact, page, table, mid-walk or load.",
        text => Options.Choose(text, Names.Endings)
    );

    private readonly Option<Part> part = CourseOptions.Part("The part that --ending is for. Default: 3-1.");

    public Command Create(string name, string invocation, params string[] moreExamples)
    {
        var command = new CommandWithExamples(
            terminal,
            name,
            "Generate a workload exactly as the course's os3-gen.c does.",
            [
                $"{invocation} 5 --seed 1621864564 --output test3-5.bin",
                $"{invocation} 5 --seed 1 --ending mid-walk --part 3-2 --output mid-walk.bin",
                .. moreExamples,
            ]
        )
        {
            processes,
            seed,
            output,
            geometry,
            ending,
            part,
        };
        command.SetAction(Run);
        return command;
    }

    private int Run(ParseResult args)
    {
        if (args.IsGiven(part) && args.GetValue(ending) is null)
        {
            throw new UserError("--part only says which part --ending is for; add --ending NAME, or leave --part out");
        }

        var destination = new Destination(terminal, args.GetValue(output));
        destination.RequireFitForBinary();
        if (ChooseSeed(args) is not uint chosen)
        {
            return ExitCode.Failure;
        }

        var workload = CourseGenerator.Generate(args.GetValue(processes), chosen, args.GetValue(geometry));
        destination.WriteBinary(workload.ToBinary());

        // When the user named the seed, the log is the original's to the byte.
        bool isNamed = args.GetValue(seed) is not null && args.GetValue(ending) is null;
        terminal.Log(GeneratorLog.Write(workload) + (isNamed ? "" : $"Seed: {chosen}\n"));
        return ExitCode.Success;
    }

    private uint? ChooseSeed(ParseResult args)
    {
        int count = args.GetValue(processes);
        uint first = args.GetValue(seed) ?? (uint)(DateTimeOffset.UtcNow.ToUnixTimeSeconds() + count);
        if (args.GetValue(ending) is not { } wanted)
        {
            return first;
        }

        var search = new SeedSearch(count, args.GetValue(geometry), args.GetValue(part), wanted, first);
        uint? found = UserError.About("--geometry", search.Find);
        if (found is null)
        {
            terminal.Complain(
                search.IsImpossible
                    ? $"no seed gives the ending {wanted.Name()} in part 3-1, which has no second-level tables; add --part 3-2"
                    : $"no seed from {first} to {search.Last} gives the ending {wanted.Name()} in part {search.Part.Name()}; try another N or --geometry"
            );
        }

        return found;
    }
}
