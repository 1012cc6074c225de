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
        var task = new SanitizerTask(Leaks: false, Stacks: true);
        var sanitized = await sanitizer.Run(trial with { Limits = limits }, input, task, cancel);
        if (SanitizerLog.ShowsBrokenSanitizer(sanitized.Run.Error))
        {
            return null;
        }

        // What the sanitizer and its symbols take is not the program's time.
        var run = sanitized.Run with
        {
            ExitCode = sanitized.WasHalted ? CrashNames.Abort : sanitized.Run.ExitCode,
            Time = TimeSpan.FromTicks(Math.Min(sanitized.Run.Time.Ticks, 2 * patience.Slowest.Ticks)),
        };
        return new Observation(run) { Errors = SourceError.All(sanitized.Findings, sanitizer.PlacesOf) };
    }
}
