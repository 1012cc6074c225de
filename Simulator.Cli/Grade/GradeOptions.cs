using System.CommandLine;
using PagingSim.Checker.Running;
using PagingSim.Cli.Grade.Intake;
using PagingSim.Cli.Grade.Marking;
using PagingSim.Cli.Grade.Rows;
using PagingSim.Cli.Grade.Storing;
using PagingSim.Cli.Inputs;
using PagingSim.Cli.Wording;
using PagingSim.Shell.Commands;
using PagingSim.Shell.Errors;
using PagingSim.Shell.Files;

namespace PagingSim.Cli.Grade;

/// <summary>The command line of <c>grade</c>.</summary>
internal sealed class GradeOptions
{
    private readonly Argument<string> source = Options.Argument(
        "SOURCE",
        "The class's download: a folder, or one zip.",
        Options.PathName
    );
    private readonly Option<string?> output = Options.Path(
        "--output",
        "DIR",
        "The folder for the results. It is created if it is missing."
    );
    private readonly Option<string?> roster = Options.Path(
        "--roster",
        "FILE",
        "A CSV of the class's student numbers, and perhaps names."
    );
    private readonly Option<Site?> site = Options.OneOf<Site?>(
        "--site",
        "The site that the download is from. Default: the earlier run's, or what the names show.",
        [new("moodle", Site.Moodle), new("canvas", Site.Canvas), new("plain", Site.Plain)]
    );
    private readonly CaseOptions shared = new();
    private readonly Option<bool> noSandbox = Options.Flag(
        "--no-sandbox",
        "Run the programs with your own rights, uncontained."
    );
    private readonly Option<bool> force = Options.Flag("--force", "Replace earlier results in DIR.");
    private readonly Option<bool> update = Options.Flag(
        "--update",
        "Add to the earlier results in DIR, with their cases."
    );

    public void AddTo(Command command)
    {
        output.Required = true;
        Option[] options =
        [
            output,
            roster,
            site,
            shared.Header,
            shared.Random,
            shared.Seed,
            shared.Folder,
            shared.Timeout,
            shared.Memory,
            shared.Jobs,
            noSandbox,
            force,
            update,
        ];
        command.Add(source);
        Array.ForEach(options, command.Add);
    }

    /// <summary>Takes the folder of results for this run, once the options are known to fit together.</summary>
    public ResultFolder OpenFolder(ParseResult args)
    {
        if (!args.GetValue(noSandbox) && !OperatingSystem.IsLinux())
        {
            throw new UserError(
                "containing the programs needs Linux; run grade there, or accept the risk with --no-sandbox"
            );
        }

        if (args.GetValue(update) && args.GetValue(force))
        {
            throw new UserError("--update keeps the earlier rows, and --force replaces them; give one of them");
        }

        return new ResultFolder(args.GetValue(output) ?? "", args.GetRequiredValue(source));
    }

    public GradeRequest Read(ParseResult args, Language language, ResultFolder results)
    {
        bool isUpdate = args.GetValue(update);
        var students = args.GetValue(roster) is { } file ? RosterReader.Read(file) : null;
        if (!isUpdate && !args.GetValue(force) && !results.IsEmpty)
        {
            throw new UserError(
                $"{results.Folder}: this folder is not empty; add --force to replace the results in it, or --update to add to them"
            );
        }

        var earlier = EarlierResults.Open(results);
        var start = isUpdate ? Continue(args, earlier, results.Folder) : new RunRecord(ReadExam(args));
        string chosen = language.IsAsked || start.Language is null ? language.OfOutput.Language : start.Language;
        string from = args.GetRequiredValue(source);
        string?[] secrets =
        [
            from,
            results.Folder,
            Path.GetTempPath(),
            args.GetValue(roster),
            args.GetValue(shared.Folder),
        ];
        return new GradeRequest(from, earlier, start with { Language = chosen, Roster = students ?? start.Roster })
        {
            IsUpdate = isUpdate,
            IsContained = !args.GetValue(noSandbox),
            Jobs = shared.ReadJobs(args),
            Site = args.GetValue(site),
            Limits = shared.ReadLimits(args, start.Exam.Limits),
            Secrets = [.. secrets.OfType<string>().Select(FileIdentity.Resolve)],
        };
    }

    private Exam ReadExam(ParseResult args)
    {
        var (hasHeader, random, limits) = (
            args.GetValue(shared.Header),
            shared.ReadRandom(args),
            shared.ReadLimits(args, Limits.Default)
        );
        return args.GetValue(shared.Folder) is { } folder
            ? Exam.FromFolder(folder, hasHeader, random, limits)
            : Exam.BuiltIn(hasHeader, random, limits);
    }

    /// <summary>The earlier run's options may be given again, but not changed.</summary>
    private RunRecord Continue(ParseResult args, EarlierResults earlier, string folder)
    {
        if (earlier.Record is not { Exam: var exam } record)
        {
            throw new UserError(
                $"{folder}: found no earlier results to update here; leave --update out for a first run"
            );
        }

        var asked = ReadExam(args);
        (Option Option, bool Agrees)[] choices =
        [
            (shared.Header, exam.HasHeader),
            (shared.Random, asked.Random.Count == exam.Random.Count),
            (shared.Seed, asked.Random.Seed == exam.Random.Seed || exam.Random.Count == 0),
            (shared.Folder, asked.Fingerprint == exam.Fingerprint),
        ];
        var differences = choices.Where(choice => !choice.Agrees).Select(choice => choice.Option);
        if (differences.FirstOrDefault(option => args.GetResult(option) is { Implicit: false }) is { } differing)
        {
            throw new UserError(
                $"{differing.Name} differs from the earlier run's, whose cases --update uses; leave it out, or grade the whole class with --force"
            );
        }

        int count = exam.Cases[Part.Flat].Count + exam.Random.Count;
        if (
            record.Histories.Any(history => history.Shown(Part.Flat).Result.Mark.Cases is int theirs && theirs != count)
        )
        {
            throw new UserError(
                $"{folder}: these results were made with cases that this tool does not have; grade the whole class with --force"
            );
        }

        return record;
    }
}
