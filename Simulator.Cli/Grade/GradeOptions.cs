using System.CommandLine;
using PagingSim.Checker.Running;
using PagingSim.Cli.Grade.Intake;
using PagingSim.Cli.Grade.Marking;
using PagingSim.Cli.Grade.Storing;
using PagingSim.Cli.Inputs;
using PagingSim.Cli.Wording;
using PagingSim.Shell.Commands;
using PagingSim.Shell.Errors;
using PagingSim.Shell.Files;

namespace PagingSim.Cli.Grade;

/// <summary>What the user asked <c>grade</c> to do.</summary>
/// <param name="Source">The download.</param>
/// <param name="Output">The folder of results.</param>
/// <param name="Earlier">What that folder holds now.</param>
/// <param name="Start">The cases, the language and the roster, and for an update the earlier rows.</param>
internal sealed record GradeRequest(string Source, string Output, EarlierResults Earlier, RunRecord Start)
{
    public bool IsUpdate { get; init; }

    public bool IsContained { get; init; }

    public int Jobs { get; init; }

    /// <summary>The limits of this run, which an update may raise without changing the record's.</summary>
    public required Limits Limits { get; init; }

    /// <summary>Whatever no program may read.</summary>
    public IReadOnlyList<string> Secrets { get; init; } = [];
}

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
        "The folder for the results. It is made if need be."
    );
    private readonly Option<string?> roster = Options.Path(
        "--roster",
        "FILE",
        "A CSV of the class's student numbers, and perhaps names."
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

    public GradeRequest Read(ParseResult args, Language language)
    {
        bool isContained = !args.GetValue(noSandbox);
        if (isContained && !OperatingSystem.IsLinux())
        {
            throw new UserError(
                "containing the programs needs Linux; run grade there, or accept the risk with --no-sandbox"
            );
        }

        bool isUpdate = args.GetValue(update);
        if (isUpdate && args.GetValue(force))
        {
            throw new UserError("--update keeps the earlier rows, and --force replaces them; give one of them");
        }

        var (from, to) = (args.GetRequiredValue(source), args.GetValue(output) ?? "");
        var students = args.GetValue(roster) is { } file ? RosterReader.Read(file) : null;
        ResultFolder.RequireUsable(to, from, mayHoldResults: isUpdate || args.GetValue(force));
        var earlier = EarlierResults.Open(to);
        var start = isUpdate
            ? Continue(args, earlier, to)
            : new RunRecord(ReadExam(args), Language: null, Roster.None, Rows: []);
        string chosen = language.IsAsked || start.Language is null ? language.OfOutput.Language : start.Language;
        string?[] secrets = [from, to, Path.GetTempPath(), args.GetValue(roster), args.GetValue(shared.Folder)];
        return new GradeRequest(from, to, earlier, start with { Language = chosen, Roster = students ?? start.Roster })
        {
            IsUpdate = isUpdate,
            IsContained = isContained,
            Jobs = shared.ReadJobs(args),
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
        if (record.Rows.Any(row => row.Marks[(int)Part.Flat].Cases is int theirs && theirs != count))
        {
            throw new UserError(
                $"{folder}: these results were made with cases that this tool does not have; grade the whole class with --force"
            );
        }

        return record;
    }
}
