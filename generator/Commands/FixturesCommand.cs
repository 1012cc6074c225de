using System.CommandLine;
using PagingSim.Generator.Fixtures;
using PagingSim.Shell.Commands;
using PagingSim.Shell.Errors;
using PagingSim.Shell.Files;
using PagingSim.Shell.Terminals;

namespace PagingSim.Generator.Commands;

internal sealed class FixturesCommand(Terminal terminal)
{
    private readonly FolderOptions shared = new("The fixtures for --reseed. Default: every test3-N.");
    private readonly Option<bool> check = Options.Flag(
        "--check",
        "Write nothing, and exit 1 if a file differs from the manifest."
    );
    private readonly Option<uint?> reseed = Options.Of<uint?>(
        "--reseed",
        "SEED",
        "Give fixtures new seeds that keep their endings. The same SEED gives the same files.",
        text => (uint)Options.WholeNumber(text, 0, uint.MaxValue)
    );

    public Command Create()
    {
        var command = new CommandWithExamples(
            terminal,
            "fixtures",
            "Rewrite every fixture from the manifest, and say what changed.",
            $"{GeneratorRoot.Invocation} fixtures",
            $"{GeneratorRoot.Invocation} fixtures --check",
            $"{GeneratorRoot.Invocation} fixtures --reseed 2027"
        )
        {
            shared.Names,
            check,
            reseed,
            shared.Folder,
        };
        command.SetAction(Run);
        return command;
    }

    private int Run(ParseResult args)
    {
        using var writing = new WriterLock(shared.Locate(args));
        var folder = shared.OpenFolder(args);
        List<Fixture> named = [.. shared.ReadNames(args).Select(folder.Named)];
        if (args.GetValue(reseed) is uint seed)
        {
            if (args.GetValue(check))
            {
                throw new UserError("--check writes nothing, and --reseed writes; give one of them");
            }

            return Reseed(
                folder,
                seed,
                named.Count > 0 ? named : [.. folder.Fixtures.Where(fixture => fixture.IsYearly)]
            );
        }

        if (named.Count > 0)
        {
            throw new UserError("a NAME only says which fixture to reseed; add --reseed SEED, or leave the name out");
        }

        RequireEndings(folder, folder.Fixtures);
        return args.GetValue(check) ? Check(folder) : Write(folder, folder.Fixtures, manifest: null);
    }

    private int Check(FixtureFolder folder)
    {
        var drift = folder.FindDrift();
        if (drift.Count == 0)
        {
            terminal.PrintLines($"All {folder.Fixtures.Length} fixtures match the manifest.");
            return ExitCode.Success;
        }

        terminal.PrintLines([.. drift.Select(file => file.Problem), "Nothing was written."]);
        return ExitCode.Failure;
    }

    private int Reseed(FixtureFolder folder, uint seed, List<Fixture> chosen)
    {
        if (chosen.Count == 0)
        {
            throw new UserError($"{folder.ManifestPath}: found no generated test3-N; name the fixtures to reseed");
        }

        if (chosen.Find(fixture => fixture.Seed is null) is { } listed)
        {
            throw new UserError($"{listed.Name} is a listing, and has no seed to change");
        }

        var kept = folder.Fixtures.Except(chosen).ToList();
        RequireEndings(folder, kept);
        var reseeder = new Reseeder(seed, kept);
        List<Fixture> fixtures = [];
        List<string> hopeless = [];
        foreach (var fixture in folder.Fixtures)
        {
            if ((chosen.Contains(fixture) ? reseeder.Reseed(fixture) : fixture) is { } next)
            {
                fixtures.Add(next);
            }
            else
            {
                hopeless.Add(fixture.Name);
            }
        }

        if (hopeless.Count > 0)
        {
            terminal.Complain(
                $"found no seed that gives the declared endings for {string.Join(", ", hopeless)}; nothing was written"
            );
            return ExitCode.Failure;
        }

        var seeds = fixtures.Select(fixture => fixture.Seed).OfType<uint>();
        Write(folder, fixtures, ManifestEditor.WithSeeds(InputFile.Read(folder.ManifestPath), seeds));
        terminal.PrintLines(GeneratorRoot.NextSteps);
        return ExitCode.Success;
    }

    private int Write(FixtureFolder folder, IReadOnlyList<Fixture> fixtures, byte[]? manifest)
    {
        var drift = folder.FindDrift(fixtures);
        List<(string, byte[])> files = [];
        foreach (var file in drift)
        {
            // A file that the manifest does not list may be someone's work, so it stays.
            if (file.Wanted is { } wanted)
            {
                files.Add((file.Path, wanted));
            }
        }

        string summary = $"{files.Count} written, {fixtures.Count - files.Count} unchanged.";
        if (manifest is not null)
        {
            files.Add((folder.ManifestPath, manifest));
        }

        OutputFile.WriteAll(files);
        terminal.PrintLines([.. drift.Select(file => file.AfterRepair), summary]);
        return ExitCode.Success;
    }

    private static void RequireEndings(FixtureFolder folder, IEnumerable<Fixture> fixtures)
    {
        var missing = fixtures.Where(fixture => fixture.FindMissedEnding() is not null).ToList();
        if (missing.Count > 0)
        {
            string misses = string.Join("; ", missing.Select(fixture => fixture.FindMissedEnding()));
            throw new UserError($"{folder.ManifestPath}: {misses}. {GeneratorRoot.AdviceOnEndings(missing)}");
        }
    }
}
