using System.CommandLine;
using PagingSim.Cli.Grade;
using PagingSim.Cli.Grade.Checking;
using PagingSim.Cli.Grade.Rows;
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
    private readonly Argument<string[]> rows = new("ROW")
    {
        Description = "A row's student. Without it, the flagged rows are listed.",
        Arity = ArgumentArity.ZeroOrMore,
    };
    private readonly Option<bool> ok = Options.Flag("--ok", "Approve each of the rows as it stands.");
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
            "pagingsim settle results 20123456 20123457 --ok",
            "pagingsim settle results 20123456 --part 3-1 --use repaired/os3-1.c",
            "pagingsim settle results hw3.zip --student 20123456"
        )
        {
            folder,
            rows,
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

        using var results = new ResultFolder(path, source: null, onlyReads: !Decisions.Any(args.IsGiven));
        return GradeCommand.WorkOn(results, terminal, language, () => Settle(args, results, cancel));
    }

    private void RequireOptionsThatFit(ParseResult args)
    {
        var decisions = Array.FindAll(Decisions, args.IsGiven);
        if (decisions is [var first, var second, ..])
        {
            throw new UserError($"{first.Name} and {second.Name} are two decisions; give one at a time");
        }

        if (decisions is [var only] && args.GetValue(rows) is null or [])
        {
            throw new UserError($"{only.Name} needs a row; put its student after the folder");
        }

        if (decisions is [var single] && single != ok && args.GetValue(rows) is [_, _, ..])
        {
            throw new UserError($"{single.Name} is for one row; only --ok takes several");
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
        var earlier = EarlierResults.Open(results, addsToThem: Decisions.Any(args.IsGiven));
        var record = earlier.Record ?? throw new UserError($"{results.Folder}: found no results of grade here");
        var names = args.GetValue(rows) ?? [];
        if (!Decisions.Any(args.IsGiven))
        {
            return List(names, record, earlier);
        }

        var named = NamedRow.FindAll(names, earlier.Table, results.Folder);
        return args.GetValue(ok)
            ? Approve(named, record, earlier, cancel)
            : await Decide(args, named[0].Row, record, earlier, cancel);
    }

    private async Task<List<string>> Decide(
        ParseResult args,
        Row row,
        RunRecord record,
        EarlierResults earlier,
        CancellationToken cancel
    )
    {
        var results = earlier.Results;
        var settler = new Settler(record, earlier.Table, row);
        Examiner? examiner = null;
        RunRecord decided;
        if (args.IsGiven(use))
        {
            string[] names = Array.ConvertAll(args.GetValue(use) ?? [], Options.PathName);
            var files = GivenFiles.Read(names, args.GetValue(part), settler.Work, earlier);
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
            decided = settler.Undo();
        }

        var summary = new ResultWriter(earlier, continues: true).Publish(decided, approved: [], cancel);

        // --from puts the work that it moves into a new history.
        var added = Enumerable.Range(0, decided.Histories.Count).Skip(record.Histories.Count);
        return
        [
            .. summary.Changes(),
            .. summary.OtherCompiler(examiner?.Compiler),
            .. summary.FilesAndMarks(),
            .. args.IsGiven(student) ? summary.DroppedChoices() : [],
            .. args.GetValue(undo) ? FindWhatUndoLeaves(row, settler.Work) : [],
            ClassSummary.CountFlagged(summary.Table),
            .. new RowListing(summary.Table, results.Folder).OfStudents(summary.Table.RowsAt(row.Places.Concat(added))),
        ];
    }

    private static List<string> List(string[] names, RunRecord record, EarlierResults earlier)
    {
        string folder = earlier.Results.Folder;
        var marks = new TypedMarks(earlier.ReadSheet(), earlier.Table.Rows, record);
        var table = marks.NoteIn(record, earlier.Table.Rows).Table(folder);
        var listing = new RowListing(table, folder);
        return names is []
            ? listing.OfFlagged()
            :
            [
                .. NamedRow
                    .FindAll(names, table, folder)
                    .SelectMany(named => listing.Of(named.Row).Prepend(""))
                    .Skip(1),
            ];
    }

    private static List<string> Approve(
        List<NamedRow> named,
        RunRecord record,
        EarlierResults earlier,
        CancellationToken cancel
    )
    {
        var approved = named.FindAll(row => !row.IsOnlyAPart).ConvertAll(row => row.Row);
        var summary = new ResultWriter(earlier, continues: true).Publish(record, approved, cancel);
        return
        [
            .. named
                .Where(row => row.IsOnlyAPart)
                .Select(row => $"Not approved: {row.Name} is now a part of {row.Row.Handle}. Look at that row first."),
            .. summary.FilesAndMarks(),
            ClassSummary.CountFlagged(summary.Table),
            .. new RowListing(summary.Table, earlier.Results.Folder).OfStudents(named.Select(row => row.Row)),
        ];
    }

    private static IEnumerable<string> FindWhatUndoLeaves(Row row, Work work)
    {
        if (!work.HasDecisions)
        {
            yield return $"{row.Handle} had no decision to take back.";
        }

        if (work.Histories.Exists(history => history.Decisions.GaveWorkAway))
        {
            yield return "Work that --from moved away stays where it is. To take that back, give --undo to the row that got it.";
        }
    }
}
