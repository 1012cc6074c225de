using System.CommandLine;
using PagingSim.Checker.Running;
using PagingSim.Cli.Grade.Intake;
using PagingSim.Cli.Grade.Storing;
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
            "pagingsim grade --output results --recheck --timeout 5"
        );
        options.AddTo(command);
        command.SetAction(args => Interruption.Guard(cancel => Run(args, cancel)));
        return command;
    }

    /// <summary>Does a command's work on a folder of results, and prints the lines that it gives.</summary>
    public static int WorkOn(ResultFolder results, Terminal terminal, Language language, Func<Task<List<string>>> work)
    {
        // This is said at once, since the run may yet be refused.
        if (results.Recover() is { } recovery)
        {
            terminal.Complain(Message.Plain($"{results.Folder}: {recovery}"), ClassSummary.KeptLines(results));
            results.Kept.Clear();
        }

        try
        {
            terminal.PrintLines(work().GetAwaiter().GetResult());
            return ExitCode.Success;
        }
        catch (RefusalException refusal)
        {
            throw RefusalWording.Describe(refusal, language.OfOutput);
        }
    }

    private int Run(ParseResult args, CancellationToken cancel)
    {
        using var results = options.OpenFolder(args);
        return WorkOn(results, terminal, language, () => Grade(options.Read(args, language, results), cancel));
    }

    private async Task<List<string>> Grade(GradeRequest request, CancellationToken cancel)
    {
        var start = request.Start;
        using var download = request.Source is null ? null : new Download(request.Source, request.Detector);
        using var setup = new ExaminerSetup(request.Jobs);
        var exam = start.Exam with { Limits = request.Limits };
        var examiner = await setup.Prepare(exam, start.Book, start.IsUncontained ? null : request.Secrets, cancel);

        using var progress = new Progress(terminal);
        progress.Show("Grading");
        void Count(int total) => progress.Count(total, done => $"Grading: {done} of {total}");
        var run = new GradeRun(request, examiner, Count);
        return await (download is null ? run.Recheck(cancel) : run.Grade(download, cancel));
    }
}
