using System.CommandLine;
using System.Text.RegularExpressions;
using PagingSim.Generator.Fixtures;
using PagingSim.Generator.Model;
using PagingSim.Generator.Port;
using PagingSim.Shell.Commands;
using PagingSim.Shell.Errors;
using PagingSim.Shell.Files;
using PagingSim.Shell.Terminals;

namespace PagingSim.Generator.Commands;

internal sealed partial class AddCommand(Terminal terminal)
{
    private readonly Argument<string> name = Options.Argument(
        "NAME",
        "The new fixture's name, with no .bin.",
        ReadName
    );
    private readonly Argument<string> file = Options.Argument(
        "FILE",
        "Its workload: a .bin file, or a listing.",
        Options.PathName
    );
    private readonly Option<int> processes = Options.Of(
        "--processes",
        "N",
        "Generate 1 to 10 processes from a seed, in place of FILE.",
        SeedOptions.ReadProcesses
    );
    private readonly SeedOptions seeding = new();
    private readonly Option<string> purpose = Options.Of(
        "--purpose",
        "TEXT",
        "Why the fixture exists, in one line.",
        ReadPurpose
    );
    private readonly Option<string?> folderOption = FolderOptions.FolderOption();

    public Command Create()
    {
        purpose.Required = true;
        file.Arity = ArgumentArity.ZeroOrOne;
        var command = new CommandWithExamples(
            terminal,
            "add",
            "Make a fixture from a file or a seed, and add it to the manifest.",
            $"{GeneratorRoot.Invocation} add last-page witness.txt --purpose \"Only page 63 is used\"",
            $"{GeneratorRoot.Invocation} add test3-11 --processes 4 --geometry 32,128,64 --purpose \"128 frames\""
        )
        {
            name,
            file,
            processes,
            seeding.Seed,
            seeding.Geometry,
            seeding.Ending,
            seeding.Part,
            purpose,
            folderOption,
        };
        command.SetAction(Run);
        return command;
    }

    private static string ReadName(string text)
    {
        if (!Manifest.IsName(text))
        {
            throw Options.Refuse(text, Message.Plain(Manifest.NameRule));
        }

        // The manifest itself allows these, since one that was stored earlier must still open.
        return WindowsDevice().IsMatch(text)
            ? throw new UserError(
                $"Windows reserves \"{text}\" for a device, so git could not check its files out there; choose another name"
            )
            : text;
    }

    [GeneratedRegex("^(con|prn|aux|nul|com[0-9]|lpt[0-9])$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex WindowsDevice();

    private static string ReadPurpose(string text) =>
        Manifest.IsPurpose(text) ? text : throw Options.Refuse(text, Message.Plain("one line of text"));

    private static void RequireUnused(FixtureFolder folder, Fixture fixture)
    {
        // Names that differ only in case are one file on Windows and macOS.
        bool HasTheName(Fixture other) => other.Name.Equals(fixture.Name, StringComparison.OrdinalIgnoreCase);
        if (folder.Fixtures.FirstOrDefault(HasTheName) is { } taken)
        {
            throw new UserError($"{folder.ManifestPath} already has a fixture named {taken.Name}; choose another name");
        }

        if (folder.Fixtures.FirstOrDefault(other => other.Workload.IsTheSameAs(fixture.Workload)) is { } twin)
        {
            throw new UserError($"the fixture {twin.Name} already has exactly this workload; nothing was added");
        }

        if (folder.FindDrift(fixture) is { Exists: true } other)
        {
            throw new UserError($"{other.Path} exists and has other contents; choose another name, or move that file");
        }
    }

    private int Run(ParseResult args)
    {
        string place = args.GetValue(folderOption) ?? FixtureFolder.Locate();
        using var writing = new WriterLock(place);
        var folder = new FixtureFolder(place);
        if (args.GetValue(file) is { } path)
        {
            Option[] forSeeds = [processes, seeding.Seed, seeding.Geometry, seeding.Ending, seeding.Part];
            if (Array.Find(forSeeds, option => args.IsGiven(option)) is { } stray)
            {
                throw new UserError($"{stray.Name} is for a generated fixture; give it or a FILE, and not both");
            }

            Add(args, folder, UserError.About(path, () => Workload.Parse(InputFile.Read(path))), seed: null);
            return ExitCode.Success;
        }

        if (!args.IsGiven(processes))
        {
            throw new UserError("the fixture needs a workload; give a FILE, or --processes N");
        }

        int count = args.GetValue(processes);
        var usedSeeds = folder.Fixtures.Select(fixture => fixture.Seed).OfType<uint>().ToHashSet();
        if (seeding.ChooseSeed(args, count, usedSeeds, terminal) is not uint seed)
        {
            return ExitCode.Failure;
        }

        Add(args, folder, CourseGenerator.Generate(count, seed, args.GetValue(seeding.Geometry)), seed);
        return ExitCode.Success;
    }

    private void Add(ParseResult args, FixtureFolder folder, Workload workload, uint? seed)
    {
        Fixture.RequireBothParts(workload);
        var flat = Simulation.Run(workload, Part.Flat);
        var twoLevel = Simulation.Run(workload, Part.TwoLevel);
        string? ungradedKind = Grading.UngradedKind(workload, flat) ?? Grading.UngradedKind(workload, twoLevel);
        var fixture = new Fixture(
            args.GetRequiredValue(name),
            args.GetRequiredValue(purpose),
            workload,
            flat.Ending,
            twoLevel.Ending,
            IsGraded: ungradedKind is null,
            IsFromCourse: false
        )
        {
            Seed = seed,
        };
        RequireUnused(folder, fixture);

        byte[] manifest = ManifestEditor.WithEntry(InputFile.Read(folder.ManifestPath), fixture);
        OutputFile.WriteAll([(folder.PathOf(fixture), workload.ToBinary()), (folder.ManifestPath, manifest)]);
        terminal.PrintLines(
            $"Added {fixture.Name} to {folder.ManifestPath}, and wrote {folder.PathOf(fixture)}.",
            $"It ends with {flat.Ending.Name()} in part 3-1, and with {twoLevel.Ending.Name()} in part 3-2.",
            ungradedKind is null ? "It is graded." : $"It is not graded, because it has {ungradedKind}."
        );
        if (seed is not null)
        {
            string renewal = fixture.IsYearly ? "renews it" : $"renews it only by name: --reseed SEED {fixture.Name}";
            terminal.PrintLines($"Its seed is {seed}, and fixtures --reseed {renewal}.");
        }

        terminal.PrintLines(GeneratorRoot.NextSteps);
    }
}
