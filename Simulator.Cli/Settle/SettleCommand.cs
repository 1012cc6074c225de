using System.CommandLine;
using PagingSim.Checker.Running;
using PagingSim.Cli.Grade;
using PagingSim.Cli.Grade.Marking;
using PagingSim.Cli.Grade.Rows;
using PagingSim.Cli.Grade.Storing;
using PagingSim.Cli.Results;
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
    private readonly Option<bool> ok = Options.Flag("--ok", "Clear the row's present flags.");
    private readonly Option<Part> part = CourseOptions.Part("The part that --use is for.");
    private readonly Option<string[]> use = new("--use")
    {
        Description = "Check this source, with any helpers, and make it count.",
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
        command.SetAction(args => Interruption.Guard(terminal, cancel => Run(args, cancel)));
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
        GradeCommand.Recover(terminal, results);
        try
        {
            terminal.PrintLines(Settle(args, results, cancel).GetAwaiter().GetResult());
            return ExitCode.Success;
        }
        catch (RefusalException refusal)
        {
            throw RefusalWording.Describe(refusal, language.OfOutput);
        }
    }

    private void RequireOptionsThatFit(ParseResult args)
    {
        var decisions = new Option[] { ok, use, student, undo }
            .Where(args.IsGiven)
            .ToList();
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
        if (args.GetValue(row) is not { } name)
        {
            return new RowListing(new ClassTable(record.Histories, record.Roster, results.Folder)).OfFlagged();
        }

        var settler = new Settler(record, results.Folder, name);
        Examiner? examiner = null;
        RunRecord decided;
        if (args.IsGiven(use))
        {
            var files = GivenFiles.Read([.. (args.GetValue(use) ?? []).Select(Options.PathName)], args.GetValue(part));
            record.RequireKnownCases(results.Folder);
            using var setup = new ExaminerSetup(Environment.ProcessorCount);
            examiner = await setup.Prepare(record.Exam, record.Book, SecretsOf(args, results), cancel);
            decided = await settler.Use(args.GetValue(part), files, examiner, results, cancel);
        }
        else if (args.GetValue(student) is { } number)
        {
            decided = args.GetValue(from) is { } download ? settler.Move(download, number) : settler.GiveTo(number);
        }
        else if (args.GetValue(ok) || args.GetValue(undo))
        {
            decided = args.GetValue(ok) ? settler.ClearFlags() : settler.Undo();
        }
        else
        {
            return new RowListing(settler.Table).Of(settler.Row);
        }

        // From here on, Ctrl-C waits for the results to be whole.
        cancel.ThrowIfCancellationRequested();
        var written = new ResultWriter(results, earlier, continues: true).Commit(decided);
        results.Publish();

        // --from puts the work that it moves into a new history.
        var added = Enumerable.Range(0, decided.Histories.Count).Skip(record.Histories.Count);
        var summary = new ClassSummary(decided, written, results);
        var report = Report(summary, written.After, settler.Work.Places.Concat(added), examiner);
        if (args.GetValue(undo) && !settler.Work.HasDecisions)
        {
            report.Add(
                $"{name} had no decision to take back. A move with --from is a decision of the row that got the work."
            );
        }

        return report;
    }

    private string[]? SecretsOf(ParseResult args, ResultFolder results)
    {
        if (args.GetValue(noSandbox))
        {
            return null;
        }

        ExaminerSetup.RequireLinuxToContain();
        return [results.Folder];
    }

    /// <summary>Shows every row of the students whose histories changed, since a decision can flag another of their rows.</summary>
    private static List<string> Report(
        ClassSummary summary,
        ClassTable table,
        IEnumerable<int> changed,
        Examiner? examiner
    )
    {
        var students = table.RowsAt(changed).ConvertAll(other => other.Student);
        var rows = table.Rows.Where(other => students.Contains(other.Student));
        return
        [
            .. rows.SelectMany(new RowListing(table).Of),
            .. summary.Changes(),
            .. summary.OtherCompiler(examiner?.Compiler),
            .. summary.FilesAndMarks(),
            ClassSummary.CountFlagged(table),
        ];
    }
}
