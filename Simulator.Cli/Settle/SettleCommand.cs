using System.CommandLine;
using PagingSim.Cli.Grade;
using PagingSim.Cli.Grade.Checking;
using PagingSim.Cli.Grade.Storing;
using PagingSim.Cli.Wording;
using PagingSim.Generator.Commands;
using PagingSim.Shell.Commands;
using PagingSim.Shell.Errors;
using PagingSim.Shell.Terminals;

namespace PagingSim.Cli.Settle;

internal sealed class SettleCommand(Terminal terminal, Language language)
{
    private readonly Argument<string> folder = Options.Argument(
        "DIR",
        "The folder that grade wrote.",
        Options.PathName
    );
    private readonly Argument<string?> row = new("ROW")
    {
        Description = "A row's student. Without it, the flagged rows are listed.",
        Arity = ArgumentArity.ZeroOrOne,
    };
    private readonly Option<bool> ok = Options.Flag("--ok", "Approve the row as it stands.");
    private readonly Option<Part> part = CourseOptions.Part("The part that --use is for.");
    private readonly Option<string[]> use = new("--use")
    {
        Description = "Check this source, with any helpers, and make it count. A listed id works too.",
        HelpName = "FILE...",
        Arity = ArgumentArity.OneOrMore,
        AllowMultipleArgumentsPerToken = true,
    };
    private readonly Option<string?> student = Options.Of<string?>(
        "--student",
        "NUMBER",
        "Say whose row it is, and join it to that student's row.",
        text => text.Trim()
    );
    private readonly Option<string?> from = Options.Of<string?>(
        "--from",
        "DOWNLOAD",
        "With --student: move only the work that came in this download.",
        text => text
    );
    private readonly Option<bool> undo = Options.Flag("--undo", "Take back the row's decisions.");
    private readonly Option<bool> noSandbox = GradeOptions.NoSandboxOption();

    private Option[] Decisions => [ok, use, student, undo];

    public Command Create()
    {
        var command = new CommandWithExamples(
            terminal,
            "settle",
            "List the rows of a graded class that need a look, and decide on them.",
            "pagingsim settle results",
            "pagingsim settle results 20123456 --ok",
            "pagingsim settle results 20123456 --part 3-1 --use repaired/os3-1.c",
            "pagingsim settle results hw3.zip --student 20123456"
        )
        {
            folder,
            row,
            ok,
            part,
            use,
            student,
            from,
            undo,
            noSandbox,
        };
        command.SetAction(args => Interruption.Guard(cancel => Run(args, cancel)));
        return command;
    }

    private int Run(ParseResult args, CancellationToken cancel)
    {
        RequireOptionsThatFit(args);
        string path = args.GetRequiredValue(folder);
        if (!Path.Exists(path))
        {
            throw new UserError(path, FileProblems.NoSuchFolder);
        }

        using var results = new ResultFolder(path, source: null);
        return GradeCommand.WorkOn(results, terminal, language, () => Settle(args, results, cancel));
    }

    private void RequireOptionsThatFit(ParseResult args)
    {
        var decisions = Array.FindAll(Decisions, args.IsGiven);
        if (decisions is [var first, var second, ..])
        {
            throw new UserError($"{first.Name} and {second.Name} are two decisions; give one at a time");
        }

        if (decisions is [var only] && args.GetValue(row) is null)
        {
            throw new UserError($"{only.Name} needs a row; put its student after the folder");
        }

        if (args.IsGiven(from) && !args.IsGiven(student))
        {
            throw new UserError("--from says which work --student moves; give both");
        }

        if (args.IsGiven(use) != args.IsGiven(part))
        {
            throw new UserError("--part and --use go together, as in: --part 3-1 --use os3-1.c");
        }
    }

    private async Task<List<string>> Settle(ParseResult args, ResultFolder results, CancellationToken cancel)
    {
        var earlier = EarlierResults.Open(results);
        var record = earlier.Record ?? throw new UserError($"{results.Folder}: found no results of grade here");
        var writer = new ResultWriter(earlier, continues: true);
        if (!Decisions.Any(args.IsGiven))
        {
            var shown = writer.CarryMarks(record).Record;
            var listing = new RowListing(shown.Table(results.Folder), results.Folder);
            return args.GetValue(row) is { } one
                ? listing.Of(new Settler(shown, results.Folder, one).Row)
                : listing.OfFlagged();
        }

        var settler = new Settler(record, results.Folder, args.GetValue(row) ?? "");
        Examiner? examiner = null;
        RunRecord decided;
        if (args.IsGiven(use))
        {
            string[] names = Array.ConvertAll(args.GetValue(use) ?? [], Options.PathName);
            var files = GivenFiles.Read(names, args.GetValue(part), settler.Work, earlier);
            record.RequireKnownCases(results.Folder);
            using var setup = new ExaminerSetup(Environment.ProcessorCount);
            string[]? secrets = args.GetValue(noSandbox) ? null : [results.Folder];
            examiner = await setup.Prepare(record.Exam, record.Book, secrets, cancel);
            decided = await settler.Use(args.GetValue(part), files, examiner, earlier, cancel);
        }
        else if (args.GetValue(student) is { } number)
        {
            decided = args.GetValue(from) is { } download ? settler.Move(download, number) : settler.GiveTo(number);
        }
        else
        {
            decided = args.GetValue(undo) ? settler.Undo() : record;
        }

        bool approves = args.GetValue(ok) && !settler.NamesOnlyAPart;
        var summary = writer.Publish(decided, approved: approves ? settler.Work : null, cancel);
        string[] unapproved =
            args.GetValue(ok) && !approves
                ? [$"Not approved: {args.GetValue(row)} is now a part of {settler.Row.Handle}. Look at that row first."]
                : [];

        // --from puts the work that it moves into a new history.
        var added = Enumerable.Range(0, decided.Histories.Count).Skip(record.Histories.Count);
        return
        [
            .. unapproved,
            .. summary.Changes(),
            .. summary.OtherCompiler(examiner?.Compiler),
            .. summary.FilesAndMarks(),
            .. args.IsGiven(student) ? summary.DroppedChoices() : [],
            .. args.GetValue(undo) ? FindWhatUndoLeaves(settler) : [],
            ClassSummary.CountFlagged(summary.Table),
            .. new RowListing(summary.Table, results.Folder).OfStudentsAt(settler.Work.Places.Concat(added)),
        ];
    }

    private static IEnumerable<string> FindWhatUndoLeaves(Settler settler)
    {
        if (!settler.Work.HasDecisions)
        {
            yield return $"{settler.Row.Handle} had no decision to take back.";
        }

        if (settler.Work.Histories.Exists(history => history.Decisions.GaveWorkAway))
        {
            yield return "Work that --from moved away stays where it is. To take that back, give --undo to the row that got it.";
        }
    }
}
