using System.CommandLine;
using PagingSim.Checker.Cases;
using PagingSim.Checker.Running;
using PagingSim.Cli.Grade.Checking;
using PagingSim.Cli.Grade.Intake;
using PagingSim.Cli.Grade.Storing;
using PagingSim.Cli.Inputs;
using PagingSim.Cli.Wording;
using PagingSim.Shell.Commands;
using PagingSim.Shell.Errors;

namespace PagingSim.Cli.Grade;

/// <summary>The command line of <c>grade</c>.</summary>
internal sealed class GradeOptions
{
    private readonly Argument<string> source = Options.Argument(
        "SOURCE",
        "The class's download: a folder or a zip. --recheck takes none.",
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
        "The class's student numbers and names, as .xlsx, .xls or CSV."
    );
    private readonly Option<Site?> site = Options.OneOf<Site?>(
        "--site",
        "The site that the download is from. Default: the earlier run's, or what the names show.",
        [new("moodle", Site.Moodle), new("canvas", Site.Canvas), new("plain", Site.Plain)]
    );
    private readonly CaseOptions shared = new();
    private readonly Option<bool> noSandbox = NoSandboxOption();
    private readonly Option<bool> force = Options.Flag("--force", "Start again, and drop the earlier results in DIR.");
    private readonly Option<bool> update = Options.Flag(
        "--update",
        "Add to the earlier results in DIR, with their cases."
    );

    private readonly Option<bool> recheck = Options.Flag(
        "--recheck",
        "Check the sources in DIR again, with other cases or limits."
    );

    public static Option<bool> NoSandboxOption() =>
        Options.Flag("--no-sandbox", "Run the programs with your own rights, uncontained.");

    public void AddTo(Command command)
    {
        source.Arity = ArgumentArity.ZeroOrOne;
        output.Required = true;
        Option[] options =
        [
            output,
            roster,
            site,
            shared.Header,
            shared.NoHeader,
            shared.Random,
            shared.Seed,
            shared.Folder,
            shared.Timeout,
            shared.Memory,
            shared.Jobs,
            noSandbox,
            force,
            update,
            recheck,
        ];
        command.Add(source);
        Array.ForEach(options, command.Add);
    }

    /// <summary>Takes the folder of results for this run, once the options are known to fit together.</summary>
    public ResultFolder OpenFolder(ParseResult args)
    {
        if (!args.GetValue(noSandbox))
        {
            ExaminerSetup.RequireLinuxToContain();
        }

        if (args.GetValue(update) && args.GetValue(force))
        {
            throw new UserError("--update keeps the earlier rows, and --force replaces them; give one of them");
        }

        bool concernsADownload =
            SourceOf(args) is not null
            || args.GetValue(update)
            || args.GetValue(force)
            || args.GetValue(site) is not null;
        if (args.GetValue(recheck) && concernsADownload)
        {
            throw new UserError(
                "--recheck checks the stored sources; give it no download, and no --update, --force or --site"
            );
        }

        if (!args.GetValue(recheck) && SourceOf(args) is null)
        {
            throw UserError.Usage(Message.Plain("expected the class's download, or --recheck"));
        }

        return new ResultFolder(args.GetValue(output) ?? "", SourceOf(args));
    }

    public GradeRequest Read(ParseResult args, Language language, ResultFolder results)
    {
        bool continues = args.GetValue(update) || args.GetValue(recheck);
        var students = args.GetValue(roster) is { } file ? RosterReader.Read(file) : null;
        if (!continues && !args.GetValue(force) && !results.IsEmpty)
        {
            throw new UserError(
                $"{results.Folder}: this folder is not empty; add --update to add to its results. To check them again with other cases, give --recheck and no download"
            );
        }

        var earlier = EarlierResults.Open(results, addsToThem: args.GetValue(update));
        var start = continues ? Continue(args, earlier, results.Folder) : new RunRecord(ReadExam(args));
        if (!args.GetValue(update) && start.Exam.Folder is null)
        {
            Clone.RequireItsAnswers(args, results.Folder);
        }

        start = start with
        {
            Language = language.IsAsked || start.Language is null ? language.OfOutput.Language : start.Language,
            Roster = students ?? start.Roster,
            IsUncontained = args.GetValue(noSandbox),
        };
        string?[] secrets = [SourceOf(args), results.Folder, args.GetValue(roster), args.GetValue(shared.Folder)];
        return new GradeRequest(SourceOf(args), earlier, start)
        {
            Continues = continues,
            Jobs = shared.ReadJobs(args),
            Site = args.GetValue(site),
            Limits = shared.ReadLimits(args, start.Exam.Limits),
            Secrets = [.. secrets.OfType<string>()],
        };
    }

    private string? SourceOf(ParseResult args) =>
        args.GetResult(source) is { Tokens.Count: > 0 } ? args.GetValue(source) : null;

    private Exam ReadExam(ParseResult args)
    {
        int? asked = args.GetValue(shared.Random);
        uint seed = args.GetValue(shared.Seed) ?? CaseOptions.NewSeed();
        var limits = shared.ReadLimits(args, Limits.Default);
        return args.GetValue(shared.Folder) is { } folder
            ? Exam.FromFolder(folder, shared.ReadHeader(args), AddedCases.ToAFolder(asked, seed), limits)
            : Exam.BuiltIn(shared.ReadHeader(args), AddedCases.ToTheBuiltIn(asked, seed), limits);
    }

    private RunRecord Continue(ParseResult args, EarlierResults earlier, string folder)
    {
        if (earlier.Record is not { } record)
        {
            string verb = args.GetValue(update) ? "update" : "recheck";
            throw new UserError(
                $"{folder}: found no earlier results to {verb} here; leave --{verb} out for a first run"
            );
        }

        // A sheet that cannot be read is refused now, and not after all the work.
        earlier.ReadSheet();
        if (args.GetValue(recheck))
        {
            return record with { Exam = ChangeExam(args, record.Exam) };
        }

        RequireTheSameCases(args, record.Exam, record.RecheckCommand(folder));
        return record;
    }

    /// <summary>An option that is not given stays as it was. The built-in cases are always this tool's.</summary>
    private Exam ChangeExam(ParseResult args, Exam old)
    {
        bool hasHeader = shared.AskedHeader(args) ?? old.HasHeader;
        int? asked = args.GetValue(shared.Random) ?? old.Added.Asked;
        uint seed = args.GetValue(shared.Seed) ?? (old.Added.UsesItsSeed() ? old.Added.Seed : CaseOptions.NewSeed());
        var limits = shared.ReadLimits(args, old.Limits);
        if (args.GetValue(shared.Folder) is { } folder)
        {
            return Exam.FromFolder(folder, shared.ReadHeader(args), AddedCases.ToAFolder(asked, seed), limits);
        }

        if (old.Folder is null)
        {
            return Exam.BuiltIn(hasHeader, AddedCases.ToTheBuiltIn(asked, seed), limits);
        }

        return hasHeader == old.HasHeader
            ? old with
            {
                Added = AddedCases.ToAFolder(asked, seed),
                Limits = limits,
            }
            : throw new UserError(
                $"another edition changes the class's own cases; give --cases {old.Folder} again with it"
            );
    }

    /// <summary>For an update, the earlier run's options may be given again, but not changed.</summary>
    private void RequireTheSameCases(ParseResult args, Exam exam, string recheckCommand)
    {
        var asked = ReadExam(args);
        (Option Option, bool Agrees)[] choices =
        [
            (shared.Header, exam.HasHeader),
            (shared.NoHeader, !exam.HasHeader),
            (
                shared.Random,
                asked.Added.Asked == exam.Added.Asked || (asked.Added.Asked == 0 && !exam.Added.UsesItsSeed())
            ),
            (shared.Seed, asked.Added.Seed == exam.Added.Seed || !exam.Added.UsesItsSeed()),
            (shared.Folder, asked.Fingerprint == exam.Fingerprint),
        ];
        var differences = choices.Where(choice => !choice.Agrees).Select(choice => choice.Option);
        if (differences.FirstOrDefault(args.IsGiven) is { } differing)
        {
            throw new UserError(
                $"{differing.Name} differs from the earlier run's, whose cases --update uses; leave it out, or first give it to: {recheckCommand}"
            );
        }
    }
}
