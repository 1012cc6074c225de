using System.CommandLine;
using PagingSim.Generator.Fixtures;
using PagingSim.Generator.Model;
using PagingSim.Generator.Port;
using PagingSim.Shell.Commands;
using PagingSim.Shell.Errors;
using PagingSim.Shell.Terminals;

namespace PagingSim.Generator.Commands;

/// <summary>How <c>gen</c> and <c>add</c> are told which workload to generate.</summary>
internal sealed class SeedOptions
{
    public Option<uint?> Seed { get; } =
        CourseOptions.Seed("For srand, 0 to 4294967295. Default: the Unix time plus N.");

    public Option<Geometry?> Geometry { get; } =
        Options.Of<Geometry?>(
            "--geometry",
            "SIZE,FRAMES,PAGES",
            "Write this geometry header.",
            GeneratorGeometry.Parse
        );

    public Option<Ending?> Ending { get; } =
        Options.Of<Ending?>(
            "--ending",
            "NAME",
            "Try seeds upward from S until the run ends this way: fits, exact, page, table, mid-walk or load.",
            text => Options.Choose(text, Names.Endings)
        );

    public Option<Part> Part { get; } = CourseOptions.Part("The part that --ending is for. Default: 3-1.");

    public static int ReadProcesses(string text) => (int)Options.WholeNumber(text, 1, CourseGenerator.MaxProcesses);

    /// <summary>Null, after saying why, when no seed gives the ending. A used seed is taken only if the user asks for just that one.</summary>
    public uint? ChooseSeed(ParseResult args, int processes, HashSet<uint> usedSeeds, Terminal terminal)
    {
        uint first = args.GetValue(Seed) ?? (uint)(DateTimeOffset.UtcNow.ToUnixTimeSeconds() + processes);
        while (!args.IsGiven(Seed) && usedSeeds.Contains(first))
        {
            first++;
        }

        if (args.GetValue(Ending) is not { } wanted)
        {
            return args.IsGiven(Part)
                ? throw new UserError(
                    "--part only says which part --ending is for; add --ending NAME, or leave --part out"
                )
                : first;
        }

        var search = new SeedSearch(processes, args.GetValue(Geometry), args.GetValue(Part), wanted, first);
        uint? found = UserError.About("--geometry", () => search.Find(usedSeeds));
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
