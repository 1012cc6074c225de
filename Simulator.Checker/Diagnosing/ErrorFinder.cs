using PagingSim.Checker.Building;
using PagingSim.Checker.Judging;
using PagingSim.Checker.Running;

namespace PagingSim.Checker.Diagnosing;

/// <summary>Picks, of all that the sanitizer reports, the error that has to do with a failure. Many overruns do no harm.</summary>
internal static class ErrorFinder
{
    /// <summary>The memory error that makes a trial fail, or else the line at which the program halts.</summary>
    public static async Task<SourceError?> FindError(this Lab lab, Trial failure)
    {
        var (errors, failsAlike) = await lab.Reproduce(failure);
        if (failsAlike && !failure.Run.Crashed)
        {
            return errors.LastOrDefault(error => error.Kind == ErrorKind.Halt);
        }

        if (errors.Count > 1 && lab.FirstPass is { } pass && await lab.FindErrorAbsentFrom([pass], errors) is { } own)
        {
            return own;
        }

        // A crash is at its own line, and not at an overrun that went unnoticed before it.
        var fatal = failure.Run.Crashed ? errors.FirstOrDefault(error => error.IsFatal) : null;
        return errors.FirstOrDefault(error => fatal is null || error.Place == fatal.Place);
    }

    /// <summary>The first error of a failure at a line that none of the passing controls has an error at.</summary>
    public static async Task<SourceError?> FindError(this Lab lab, Trial failure, IEnumerable<Workload> controls)
    {
        var (errors, _) = await lab.Reproduce(failure);
        List<Trial> passes = [];
        foreach (var control in errors.Count > 0 ? controls : [])
        {
            passes.Add(await lab.Try(control, failure.Theory));
        }

        return await lab.FindErrorAbsentFrom(passes, errors);
    }

    /// <summary>
    /// Runs a failing input in the sanitized build, whose blocks lie apart. If it fails alike there, no overrun is to blame.
    /// </summary>
    public static async Task<(IReadOnlyList<SourceError> Errors, bool FailsAlike)> Reproduce(
        this Lab lab,
        Trial failure
    )
    {
        if (await lab.Sanitize(failure) is not { } onZeros)
        {
            return ([], false);
        }

        bool failsAlike = onZeros.FailsLike(failure);
        var errors = onZeros.ErrorsBehind(failure);
        if (failsAlike || (errors.Count == 0 && !failure.Run.Crashed))
        {
            return (errors, failsAlike);
        }

        // The difference may come from the zeros, and not from where the blocks lie.
        var conditions = failure.Theory.Conditions;
        var build = Conditions.Sanitized.Build with { Stack = conditions.Build.Stack };
        var filled = await lab.Observe(failure, conditions with { Build = build });
        return filled is not null && (filled.FailsLike(failure) || errors.Count == 0)
            ? (filled.ErrorsBehind(failure), filled.FailsLike(failure))
            : (errors, false);
    }

    /// <summary>
    /// Whether a failing case can be put down to a memory error. The case must crash as the bug does, or have an error
    /// at the bug's line.
    /// </summary>
    public static async Task<bool> MayShow(this Lab lab, Bug bug, Trial failure)
    {
        if (failure.Run.Crashed && bug.Witness.Verdict.Ruling == Ruling.Crashed)
        {
            return true;
        }

        return await lab.Sanitize(failure) is { } sanitized
            && sanitized.Errors.Any(other => other.Place == bug.Witness.Error?.Place);
    }

    public static bool FailsLike(this Observation sanitized, Trial failure)
    {
        var run = sanitized.Run;
        if (failure.Run.WasStopped)
        {
            // At its time limit, a sanitized run is made to halt and to say where.
            return run.WasStopped || sanitized.Errors is [.., { Kind: ErrorKind.Halt }];
        }

        if (run.WasAbortedLate)
        {
            return false;
        }

        return failure.Run.Crashed
            ? run.Crashed
            : run.EndedNormally && run.ExitCode == failure.Run.ExitCode && failure.PrintedTheSameReportAs(run);
    }

    // Where the sanitized build spins says nothing of a failure that ended by itself.
    private static IReadOnlyList<SourceError> ErrorsBehind(this Observation sanitized, Trial failure) =>
        sanitized.Run.WasAbortedLate && !failure.Run.WasStopped
            ? [.. sanitized.Errors.Where(error => error.IsMemoryError)]
            : sanitized.Errors;

    private static async Task<SourceError?> FindErrorAbsentFrom(
        this Lab lab,
        List<Trial> passes,
        IReadOnlyList<SourceError> errors
    )
    {
        HashSet<Place> harmless = [];
        foreach (var pass in passes)
        {
            var sanitized = await lab.Sanitize(pass);
            harmless.UnionWith(sanitized?.Errors.Select(error => error.Place) ?? []);
        }

        return errors.FirstOrDefault(error => !harmless.Contains(error.Place));
    }
}
