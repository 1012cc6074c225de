using PagingSim.Checker.Building;
using PagingSim.Checker.Running;
using PagingSim.Checker.Running.Sandboxing;
using PagingSim.Cli.Grade.Checking;
using PagingSim.Cli.Wording;
using PagingSim.Shell.Errors;
using PagingSim.Shell.Files;

namespace PagingSim.Cli.Grade;

/// <summary>Sets up the compiler and the sandbox that a run checks its sources with.</summary>
internal sealed class ExaminerSetup(int jobs) : IDisposable
{
    private readonly JobLimiter limiter = new(jobs);
    private readonly Workspace workspace = new();

    public static void RequireLinuxToContain()
    {
        if (!OperatingSystem.IsLinux())
        {
            throw new UserError(
                "containing the programs needs Linux; run this there, or accept the risk with --no-sandbox"
            );
        }
    }

    /// <param name="exam">What to check on.</param>
    /// <param name="book">The language of the feedback.</param>
    /// <param name="secrets">The paths that no program may read, or null to run without a sandbox.</param>
    /// <param name="cancel">Stops the setting up.</param>
    public async Task<Examiner> Prepare(
        Exam exam,
        Phrasebook book,
        IEnumerable<string>? secrets,
        CancellationToken cancel
    )
    {
        Sandbox? sandbox = null;
        if (secrets is not null)
        {
            RequireLinuxToContain();
            string[] hidden = [.. secrets.Append(Path.GetTempPath()).Select(FileIdentity.Resolve)];
            sandbox = await Sandbox.Prepare(workspace, limiter, hidden, cancel);
        }

        return new Examiner(exam, book, new SourceChecker(exam, sandbox, limiter, book).Check)
        {
            Compiler = await FindCompiler(cancel),
            Jobs = jobs,
        };
    }

    public void Dispose()
    {
        workspace.Dispose();
        limiter.Dispose();
    }

    private async Task<string?> FindCompiler(CancellationToken cancel)
    {
        using var launcher = new LocalLauncher(workspace, Limits.Default);
        try
        {
            var compiler = Compiler.Find(new Host(workspace, launcher, limiter), "grade", workspace.Root);
            var run = await compiler.Run(["--version"], cancel);
            return run.Succeeded ? run.Output.Split('\n')[0].Trim() : null;
        }
        catch (RefusalException)
        {
            // A download of reports alone needs no compiler, and the first source will say what is wrong with it.
            return null;
        }
    }
}
