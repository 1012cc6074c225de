using System.CommandLine;
using PagingSim.Generator.Fixtures;
using PagingSim.Shell.Commands;
using PagingSim.Shell.Terminals;

namespace PagingSim.Generator.Commands;

internal static class GeneratorRoot
{
    public const string Invocation = "dotnet run --project generator --";
    public const string NextSteps = $"Next: {Invocation} review";

    /// <summary>What to do about fixtures that do not end as the manifest declares.</summary>
    public static string AdviceOnEndings(List<Fixture> fixtures)
    {
        const string Advice =
            "If you have edited the simulator, it may be wrong. If it is right, correct \"endings\" in the manifest";
        string names = string.Join(' ', fixtures.Select(fixture => fixture.Name).Distinct());

        // --reseed refuses to run as long as a listing misses its ending.
        return fixtures.TrueForAll(fixture => fixture.Seed is not null)
            ? $"{Advice}, or find other seeds: {Invocation} fixtures --reseed SEED {names}"
            : $"{Advice}, or change the listing there.";
    }

    public static int Run(string[] args, Terminal terminal)
    {
        Command[] commands =
        [
            new FixturesCommand(terminal).Create(),
            new AddCommand(terminal).Create(),
            new ReviewCommand(terminal).Create(),
        ];

        // As subcommands of gen, these would take an N too. So the first word chooses between two roots.
        if (args is [[char first, ..], ..] && char.IsLetter(first))
        {
            var root = new Command("generator");
            Array.ForEach(commands, root.Add);
            return CommandRunner.Run(root, args, terminal);
        }

        var gen = new GenCommand(terminal).Create("generator", Invocation);
        gen.Alternatives = commands;
        return CommandRunner.Run(gen, args, terminal);
    }
}
