using System.CommandLine;
using PagingSim.Checker;
using PagingSim.Checker.Running;
using PagingSim.Cli.Results;
using PagingSim.Cli.Wording;
using PagingSim.Shell.Commands;
using PagingSim.Shell.Terminals;

namespace PagingSim.Cli.Check;

internal sealed class CheckCommand(Terminal terminal, Language language)
{
    private readonly CheckOptions options = new();

    public Command Create()
    {
        var command = new CommandWithExamples(
            terminal,
            "check",
            "Check a program on the golden cases, and explain each of its bugs.",
            "pagingsim check --part 3-1 os3-1.c",
            "pagingsim check --part 3-2 --random 1000 --save smallest.bin ./a.out",
            "pagingsim check --part 3-2 -- python3 paging.py"
        );
        options.AddTo(command);
        command.SetAction(args => Interruption.Guard(cancel => Run(args, cancel)));
        return command;
    }

    private int Run(ParseResult args, CancellationToken cancel)
    {
        var book = language.OfOutput;
        var (request, outputs) = options.Read(args);
        var check = Check(request, options.Jobs(args), book, cancel);

        // Only the compiler knows every file that a source includes.
        outputs.RequireSafe(check.Files);
        outputs.Write(check, book);
        var page = new PageStyle(book, Style.For(terminal), terminal.Width);
        terminal.Print(new CheckScreen(check, page) { Saved = outputs.Save }.Write());
        return check.Passed ? ExitCode.Success : ExitCode.Failure;
    }

    private CheckResult Check(CheckRequest request, int jobs, Phrasebook book, CancellationToken cancel)
    {
        using var progress = new Progress(terminal);
        using var limiter = new JobLimiter(jobs);
        string Status(int done, int total) =>
            book.Say(done < total ? "progress.cases" : "progress.examining", done, total);
        progress.Show(book.Say("progress.starting"));
        try
        {
            var counted = request with { OnResult = total => progress.Count(total, done => Status(done, total)) };
            return ProgramChecker.Run(counted, limiter, cancel).GetAwaiter().GetResult();
        }
        catch (RefusalException refusal)
        {
            throw RefusalWording.Describe(refusal, book);
        }
    }
}
