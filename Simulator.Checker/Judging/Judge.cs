using PagingSim.Checker.Cases;
using PagingSim.Checker.Running;
using PagingSim.Shell.Errors;
using PagingSim.Shell.Text;

namespace PagingSim.Checker.Judging;

/// <summary>Runs the program on a case, and rules on it as the course's judge would.</summary>
internal sealed record Judge(Launcher Launcher, Subject Subject, TimeSpan Timeout, bool IgnoresTrace)
{
    /// <summary>With this set, the GNU C library fills new and freed heap memory with bytes that are not 0.</summary>
    public const string PerturbVariable = "MALLOC_PERTURB_";

    public const string PerturbValue = "165";

    private const int ErrorWidth = 84;

    /// <summary>Leaves the heap's part in a runaway open, as finding out would double the wait.</summary>
    public async Task<Verdict> Rule(Case item, CancellationToken cancel)
    {
        var verdict = await RunOnce(item, PerturbValue, cancel);
        return verdict is { IsFailure: true, IsRunaway: false } ? await BlameHeap(item, verdict, cancel) : verdict;
    }

    /// <summary>The second perturbed run keeps a program that fails by chance from being blamed.</summary>
    public async Task<Verdict> BlameHeap(Case item, Verdict failure, CancellationToken cancel) => failure with
    {
        NeedsDirtyHeap = !(await RunOnce(item, perturb: null, cancel)).IsFailure && (await RunOnce(item, PerturbValue, cancel)).IsFailure,
    };

    private async Task<Verdict> RunOnce(Case item, string? perturb, CancellationToken cancel)
    {
        var command = Subject.Command.WithEnvironmentVariables(variables => variables.Set(PerturbVariable, perturb));
        try
        {
            return Read(await Launcher.Run(command, item.Workload.ToBinary(), Timeout, cancel), item.Expected);
        }
        catch (CannotStartException error)
        {
            throw new UserError($"{Subject.Name}: cannot be started: {error.Message} (give a program, a .c file, or -- python3 SCRIPT)");
        }
    }

    private Verdict Read(Execution run, string expected)
    {
        if (run.Runaway is { } runaway)
        {
            return new Verdict(runaway);
        }

        // A crash loses buffered output, so what arrived says little.
        bool crashed = Signals.Of(run.ExitCode) is not null;
        var difference = crashed || run.Output == expected
            ? null
            : Difference.Find(expected, IgnoresTrace ? OutputLines.OfReport(run.Output) : OutputLines.All(run.Output));
        var finding = crashed ? Finding.Crashed
            : run.ExitCode != 0 ? Finding.NonZeroExit
            : difference is null ? Finding.Passed
            : Finding.WrongReport;
        return new Verdict(finding)
        {
            ExitCode = run.ExitCode,
            Difference = difference,
            HasOnlyExtraLines = difference is not null && Difference.Find(expected, OutputLines.OfReport(run.Output)) is null,
            LastErrorLine = run.ExitCode == 0 ? null : LastLine(run.Error),
            OutputHash = run.Output.Length == 0 ? null : run.Output.GetHashCode(StringComparison.Ordinal),
            Elapsed = run.Elapsed,
        };
    }

    private static string? LastLine(string text) =>
        OutputLines.All(text).LastOrDefault().Text is { } line ? SafeText.Clip(line, ErrorWidth) : null;
}
