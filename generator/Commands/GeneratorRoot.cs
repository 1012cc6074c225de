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
    public static string AdviceOnEndings(IEnumerable<Fixture> fixtures) =>
        fixtures.FirstOrDefault(fixture => fixture.Seed is not null) is { } seeded
            ? $"Correct \"endings\" in the manifest, or find a seed: {Invocation} fixtures --reseed SEED {seeded.Name}"
            : "Correct \"endings\" in the manifest, or change the listing there";

    public static int Run(string[] args, Terminal terminal)
    {
        // As subcommands of gen, these would take an N too.
        var root = args switch
        {
            ["fixtures", ..] => new Command("generator") { new FixturesCommand(terminal).Create() },
            ["add", ..] => new Command("generator") { new AddCommand(terminal).Create() },
            ["review", ..] => new Command("generator") { new ReviewCommand(terminal).Create() },
            _ => new GenCommand(terminal).Create(
                "generator",
                Invocation,
                $"{Invocation} fixtures --help",
                $"{Invocation} add --help",
                $"{Invocation} review --help"
            ),
        };
        return CommandRunner.Run(root, args, terminal);
    }
}
