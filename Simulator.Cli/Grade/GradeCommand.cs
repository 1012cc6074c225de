using System.CommandLine;
using PagingSim.Checker.Running;
using PagingSim.Checker.Running.Sandboxing;
using PagingSim.Cli.Grade.Intake;
using PagingSim.Cli.Grade.Marking;
using PagingSim.Cli.Grade.Writing;
using PagingSim.Cli.Inputs;
using PagingSim.Cli.Results;
using PagingSim.Cli.Wording;
using PagingSim.Shell.Commands;
using PagingSim.Shell.Errors;
using PagingSim.Shell.Files;
using PagingSim.Shell.Terminals;
using PagingSim.Shell.Text;

namespace PagingSim.Cli.Grade;

internal sealed class GradeCommand(Terminal terminal, Language language)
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
    private readonly CaseOptions shared = new();
    private readonly Option<bool> noSandbox = Options.Flag(
        "--no-sandbox",
        "Run the programs with your own rights, uncontained."
    );
    private readonly Option<bool> force = Options.Flag("--force", "Replace earlier results in DIR.");

    public Command Create()
    {
        output.Required = true;
        var command = new CommandWithExamples(
            terminal,
            "grade",
            "Check both parts of every submission of a class, and write a table and feedback.",
            "pagingsim grade submissions.zip --output results",
            "pagingsim grade submissions --output results --random 200 --seed 1 --lang ko --force"
        )
        {
            source,
            output,
            shared.Header,
            shared.Random,
            shared.Seed,
            shared.Jobs,
            noSandbox,
            force,
        };
        command.SetAction(args => Interruption.Guard(terminal, cancel =>
            {
                try
                {
                    return Run(args, cancel).GetAwaiter().GetResult();
                }
                catch (RefusalException refusal)
                {
                    throw RefusalWording.Describe(refusal, language.OfOutput);
                }
            }));
        return command;
    }

    private async Task<int> Run(ParseResult args, CancellationToken cancel)
    {
        var (from, to, book) = (args.GetRequiredValue(source), args.GetValue(output) ?? "", language.OfOutput);
        var (random, jobs, hasHeader, isContained) = (
            shared.ReadRandom(args),
            shared.ReadJobs(args),
            args.GetValue(shared.Header),
            !args.GetValue(noSandbox)
        );
        if (isContained && !OperatingSystem.IsLinux())
        {
            throw new UserError(
                "containing the programs needs Linux; run grade there, or accept the risk with --no-sandbox"
            );
        }

        using var download = new Download(from);
        ResultFolder.RequireUsable(to, from, args.GetValue(force));
        CaseFingerprint.WarnIfTheCloneDiffers(terminal);
        using var limiter = new JobLimiter(jobs);
        using var workspace = new Workspace();
        var sandbox = isContained
            ? await Sandbox.Prepare(
                workspace,
                limiter,
                [FileIdentity.Resolve(from), FileIdentity.Resolve(to), FileIdentity.Resolve(Path.GetTempPath())],
                cancel
            )
            : null;
        using var results = new ResultFolder(to);
        List<Row> rows;
        using (var progress = new Progress(terminal))
        {
            int total = download.Uploads.Count;
            progress.Show($"Grading: 0 of {total}");
            var examination = new Examination(hasHeader, random, sandbox, limiter, book);
            rows = await new ClassGrader(examination, results, () =>
                progress.Count(total, done => $"Grading: {done} of {total}")
            ).Run(download.Uploads, jobs, cancel);
        }

        string[] settings =
        [
            hasHeader ? "--header" : "",
            random.Count > 0 ? $"--random {random.Count} --seed {random.Seed}" : "",
            isContained ? "" : "--no-sandbox",
        ];
        var summary = new ClassSummary(
            rows,
            string.Join(' ', settings.Where(setting => setting != "").DefaultIfEmpty("the built-in cases"))
        );
        results.Add(ResultFolder.Sheet, GradeSheet.Write(rows));
        results.Add(ResultFolder.Index, IndexPage.Write(summary));
        cancel.ThrowIfCancellationRequested();
        results.Publish();
        terminal.Print(string.Concat(summary.Lines(to, download.Strays).Select(line => SafeText.Escape(line) + "\n")));
        return ExitCode.Success;
    }
}
