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
            using var results = options.OpenFolder(args);
            Recover(results);
            terminal.PrintLines(Grade(options.Read(args, language, results), results, cancel).GetAwaiter().GetResult());
            return ExitCode.Success;
        }
        catch (RefusalException refusal)
        {
            throw RefusalWording.Describe(refusal, language.OfOutput);
        }
    }

    // This is said at once, since the run may yet be refused.
    private void Recover(ResultFolder results)
    {
        if (results.Recover() is { } recovery)
        {
            terminal.Complain(Message.Plain($"{results.Folder}: {recovery}"), ClassSummary.KeptLines(results));
            results.Kept.Clear();
        }
    }

    private async Task<List<string>> Grade(GradeRequest request, ResultFolder results, CancellationToken cancel)
    {
        var start = request.Start;
        var book = start.Language == Phrasebook.Korean.Language ? Phrasebook.Korean : Phrasebook.English;
        using var download = new Download(request.Source, request.Detector);
        if (!request.IsUpdate && start.Exam.Folder is null)
        {
            CaseFingerprint.WarnIfTheCloneDiffers(terminal);
        }

        using var limiter = new JobLimiter(request.Jobs);
        using var workspace = new Workspace();
        var sandbox = request.IsContained
            ? await Sandbox.Prepare(workspace, limiter, [.. request.Secrets], cancel)
            : null;
        var exam = start.Exam with { Limits = request.Limits };
        var examiner = new Examiner(exam, book, new SourceChecker(exam, sandbox, limiter, book).Check);

        using var progress = new Progress(terminal);
        progress.Show("Grading");
        void Count(int total) => progress.Count(total, done => $"Grading: {done} of {total}");
        return await GradeRun.Run(request, download, examiner, results, Count, cancel);
    }
}
