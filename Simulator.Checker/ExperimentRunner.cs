using PagingSim.Checker.Building;
using PagingSim.Checker.Diagnosing;
using PagingSim.Checker.Judging;
using PagingSim.Checker.Running;

namespace PagingSim.Checker;

/// <summary>Runs the diagnosis's experiments on the real program, with limits that a busy machine cannot trip.</summary>
internal sealed class ExperimentRunner(Judge judge, Patience patience, Sanitizer? sanitizer, CancellationToken cancel)
    : IExperimentRunner
{
    private static readonly TimeSpan TimeToStartTheSanitizer = TimeSpan.FromMilliseconds(200);

    // It takes up to 0.4 s where the C library's debug symbols are installed.
    private static readonly TimeSpan TimeToLookUpSymbols = TimeSpan.FromSeconds(2);

    private readonly KnownSymbols symbols = new();
    private bool sanitizedBuildHangs;

    public async Task<Observation?> Run(byte[] input, Conditions conditions)
    {
        var limits = conditions.HasWholeTimeLimit
            ? patience.Shorten(judge.Limits) with
            {
                Time = judge.Limits.Time,
            }
            : patience.ForExperiments(judge.Limits);
        var trial = judge with { Conditions = conditions, Limits = limits };
        if (!conditions.AreAvailable || !await trial.CanRun())
        {
            return null;
        }

        return conditions.Build.IsSanitized ? await RunSanitized(trial, input) : await RunPlain(trial, input);
    }

    private async Task<Observation> RunPlain(Judge trial, byte[] input)
    {
        var run = await trial.Run(input, cancel);
        if (run.WasBlocked && !patience.Expects(run))
        {
            run = await trial.RunAlone(input, cancel);
        }

        bool isShortened = trial.Limits.Time < judge.Limits.Time;
        if (run.WasBlocked || (run.WasStopped && !isShortened))
        {
            patience.Learn(run);
        }

        bool wasCutShort = isShortened && run.UsedUpItsTime && !run.WasBlocked && !patience.OnlyEverHangs;
        return new Observation(run) { WasCutShort = wasCutShort };
    }

    private async Task<Observation?> RunSanitized(Judge trial, byte[] input)
    {
        if (sanitizer is null || sanitizer.HasStalled)
        {
            return null;
        }

        var limits = trial.Limits with
        {
            Time = (2 * trial.Limits.Time) + TimeToStartTheSanitizer,
            BlockedTime = (2 * trial.Limits.BlockedTime) + TimeToStartTheSanitizer,
            Memory = trial.Limits.Memory + (256L * Limits.Mebibyte),
        };
        var sanitized = await RunWithLines(trial with { Limits = limits }, input, sanitizer);
        if (SanitizerLog.ShowsBrokenSanitizer(sanitized.Run.Error))
        {
            return null;
        }

        var run = sanitized.WasHalted ? sanitized.Run with { ExitCode = CrashNames.Abort } : sanitized.Run;
        return new Observation(run) { Errors = SourceError.All(sanitized.Findings, sanitizer.PlacesOf) };
    }

    /// <summary>
    /// Runs first without symbols, and again with them if it shows a new address. Looking them up takes ten times as long
    /// as the run, and on a slow machine that must not be taken for a hang.
    /// </summary>
    private async Task<SanitizedRun> RunWithLines(Judge trial, byte[] input, Sanitizer sanitizer)
    {
        // A build that hangs would be waited for twice in every experiment, so it gets one run and no more time.
        if (!sanitizedBuildHangs)
        {
            var quick = await RunOnce(trial, input, sanitizer, findsLines: false);
            if (symbols.Complete(quick.Findings) is { } findings)
            {
                return quick with { Findings = findings };
            }
        }

        // A build that has just stalled would stall again, so it is not waited for as long.
        var more = sanitizedBuildHangs ? TimeSpan.Zero : TimeToLookUpSymbols;
        var limits = trial.Limits with
        {
            Time = trial.Limits.Time + more,
            BlockedTime = sanitizer.HasStalled ? trial.Limits.Time : trial.Limits.BlockedTime + more,
        };
        var whole = await RunOnce(trial with { Limits = limits }, input, sanitizer, findsLines: true);
        symbols.Learn(whole.Findings);
        return whole;
    }

    private async Task<SanitizedRun> RunOnce(Judge trial, byte[] input, Sanitizer sanitizer, bool findsLines)
    {
        var task = new SanitizerTask(findsLines, Leaks: false, Stacks: true);
        var sanitized = await Sanitizer.Run(trial, input, task, cancel);
        var run = sanitized.Run;
        bool outlastedTheWholeLimit = run.Time >= 2 * judge.Limits.BlockedTime;
        sanitizer.HasStalled |= outlastedTheWholeLimit || (run.WasBlocked && !patience.Expects(run));
        sanitizedBuildHangs |= run.WasAbortedLate;
        return sanitized;
    }
}
