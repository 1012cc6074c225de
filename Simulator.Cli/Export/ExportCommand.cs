using System.CommandLine;
using PagingSim.Checker.Cases;
using PagingSim.Cli.Inputs;
using PagingSim.Generator.Commands;
using PagingSim.Shell.Commands;
using PagingSim.Shell.Errors;
using PagingSim.Shell.Files;
using PagingSim.Shell.Terminals;

namespace PagingSim.Cli.Export;

internal sealed class ExportCommand(Terminal terminal)
{
    private const int SecretCases = 20;

    private readonly Argument<string> folder = Options.Argument(
        "DIR",
        "The problem's folder. It is created if it is missing.",
        Options.PathName
    );
    private readonly Option<Part> part = CourseOptions.Part("The part that the problem is for.");
    private readonly CaseOptions shared = new($"{SecretCases}, with a new seed");
    private readonly Option<bool> force = Options.Flag("--force", "Replace init.yml and cases.zip if they exist.");

    public Command Create()
    {
        part.Required = true;
        var command = new CommandWithExamples(
            terminal,
            "export",
            "Write the graded cases as a problem for the DMOJ judge.",
            "pagingsim export --part 3-1 problems/os3-1",
            "pagingsim export --part 3-2 --random 0 for-students/os3-2"
        )
        {
            folder,
            part,
            shared.Header,
            shared.NoHeader,
            shared.Random,
            shared.Seed,
            force,
        };
        command.SetAction(Run);
        return command;
    }

    private void Run(ParseResult args)
    {
        string target = args.GetRequiredValue(folder);
        var variant = new Variant(args.GetValue(part), shared.ReadHeader(args));
        var random = ReadRandom(args);
        Clone.RequireItsAnswers(args, target);
        List<Case> cases = [.. BuiltInCases.For(variant), .. random.For(variant)];
        if (cases.CountBy(item => item.Label.Name).FirstOrDefault(name => name.Value > 1).Key is { } twice)
        {
            throw new UserError($"a fixture and a random case are both named {twice}; rename the fixture");
        }

        var files = DmojProblem
            .Files(cases)
            .Select(file => (Path: Path.Join(target, file.Name), file.Contents))
            .ToList();
        if (File.Exists(target))
        {
            throw new UserError(target, FileProblems.IsNoFolder);
        }

        if (!args.GetValue(force) && files.Select(file => file.Path).FirstOrDefault(Path.Exists) is { } taken)
        {
            throw new UserError($"{taken}: this already exists; add --force to replace it");
        }

        UserError.About(target, () => Directory.CreateDirectory(target));
        OutputFile.WriteAll(files);
        terminal.PrintLines(
            $"Wrote {cases.Count} cases for {variant.Name}: {string.Join(", ", files.Select(file => file.Path))}",
            $"Cases: {CaseFingerprint.BuiltIn}"
        );
        if (random.Count > 0)
        {
            string[] options =
            [
                .. Edition.OptionFor(variant.HasHeader),
                $"--random {random.Count} --seed {random.Seed}",
            ];
            terminal.PrintLines(
                $"Secret cases: {random.Count}. The files do not show their seed, so keep this command for appeals:",
                $"  pagingsim grade DOWNLOAD --output appeal {string.Join(' ', options)}"
            );
        }

        int leftOut = BuiltInCases.CountLeftOut(variant);
        if (leftOut > 0)
        {
            terminal.PrintLines(
                $"Graded fixtures left out: {leftOut}. Each needs its geometry header; --header adds them."
            );
        }
    }

    private RandomCases ReadRandom(ParseResult args)
    {
        var random = new RandomCases(
            args.GetValue(shared.Random) ?? SecretCases,
            args.GetValue(shared.Seed) ?? CaseOptions.NewSeed()
        );
        return random.Count <= DmojProblem.MostRandomCases
            ? random
            : throw new UserError(
                $"--random: found {random.Count}; allowed for a judge: at most {DmojProblem.MostRandomCases}"
            );
    }
}
