using System.CommandLine;
using PagingSim.Checker.Running;
using PagingSim.Checker.Running.Sandboxing;
using PagingSim.Cli.Grade.Intake;
using PagingSim.Cli.Grade.Marking;
using PagingSim.Cli.Grade.Storing;
using PagingSim.Cli.Inputs;
using PagingSim.Cli.Results;
using PagingSim.Cli.Wording;
using PagingSim.Shell.Commands;
using PagingSim.Shell.Terminals;

namespace PagingSim.Cli.Grade;

internal sealed class GradeCommand(Terminal terminal, Language language)
{
    private readonly GradeOptions options = new();

    public Command Create()
    {
        var command = new CommandWithExamples(
            terminal,
            "grade",
            "Check both parts of every submission of a class, and write a table and feedback.",
            "pagingsim grade submissions.zip --output results --roster roster.csv",
            "pagingsim grade late.zip --output results --update",
            "pagingsim grade submissions --output results --random 200 --seed 1 --lang ko --force"
        );
        options.AddTo(command);
        command.SetAction(args => Interruption.Guard(terminal, cancel => Run(args, cancel)));
        return command;
    }

    private int Run(ParseResult args, CancellationToken cancel)
    {
        try
        {
            terminal.PrintLines(Grade(options.Read(args, language), cancel).GetAwaiter().GetResult().Lines());
            return ExitCode.Success;
        }
        catch (RefusalException refusal)
        {
            throw RefusalWording.Describe(refusal, language.OfOutput);
        }
    }

    private async Task<ClassSummary> Grade(GradeRequest request, CancellationToken cancel)
    {
        var start = request.Start;
        var book = start.Language == Phrasebook.Korean.Language ? Phrasebook.Korean : Phrasebook.English;
        using var download = new Download(request.Source);
        if (!request.IsUpdate && start.Exam.Folder is null)
        {
            CaseFingerprint.WarnIfTheCloneDiffers(terminal);
        }

        using var limiter = new JobLimiter(request.Jobs);
        using var workspace = new Workspace();
        var sandbox = request.IsContained
            ? await Sandbox.Prepare(workspace, limiter, [.. request.Secrets], cancel)
            : null;
        using var results = new ResultFolder(request.Output);
        var checker = new SourceChecker(start.Exam with { Limits = request.Limits }, sandbox, limiter, book);
        var grader = new ClassGrader(checker, start.Roster, results, start.Rows);
        var rows = await GradeShowingProgress(grader, download.Uploads, request.Jobs, cancel);

        var record = start with { Rows = [.. ClassTable.InOrder(grader.Staying.Concat(rows))] };
        var table = new ClassTable(record, request.IsContained);
        results.Add(ResultFolder.Sheet, GradeSheet.Write(table.Rows));
        results.Add(ResultFolder.Index, new IndexPage(table, book).Write());

        // From here on, Ctrl-C waits for the results to be whole.
        cancel.ThrowIfCancellationRequested();
        var staying = grader.Staying.Select(row => row.Id).ToHashSet();
        var kept = results.Publish(record, request.Earlier, name => staying.Contains(StudentFiles.OwnerOf(name)));
        return new ClassSummary(table, request.Output, rows.Count)
        {
            Ignored = download.Ignored,
            Replaced = request.IsUpdate ? grader.Replaced : null,
            Kept = kept,
        };
    }

    private async Task<List<Row>> GradeShowingProgress(
        ClassGrader grader,
        List<Upload> uploads,
        int jobs,
        CancellationToken cancel
    )
    {
        using var progress = new Progress(terminal);
        string Status(int done) => $"Grading: {done} of {uploads.Count}";
        progress.Show(Status(0));
        return await grader.Run(uploads, jobs, () => progress.Count(uploads.Count, Status), cancel);
    }
}
