using PagingSim.Checker.Building;
using PagingSim.Checker.Cases;

namespace PagingSim.Checker.Judging;

/// <summary>What the sanitizers found on a few cases. These are warnings, as the judge does not see them.</summary>
/// <param name="Warnings">One for each source line.</param>
/// <param name="Note">Why the search is incomplete, if it is.</param>
internal sealed record MemoryFindings(IReadOnlyList<Warning> Warnings, Note? Note)
{
    /// <summary>A leak was found, or a search that is known to work found none.</summary>
    public bool LookedForLeaks { get; init; }

    /// <summary>A report was wrong on memory that is full of zeros.</summary>
    public bool FailsOnZeros { get; init; }
}

/// <summary>Looks for leaks, overruns and undefined behaviour.</summary>
internal sealed class MemorySearch(
    Sanitizer sanitizer,
    Judge usualJudge,
    Task<bool> findsAKnownLeak,
    CancellationToken cancel
)
{
    private readonly Judge judge = usualJudge with
    {
        Conditions = Conditions.Sanitized,
        Limits = Sanitizer.Widen(usualJudge.Limits),
    };

    public async Task<MemoryFindings> Run(List<Case> cases)
    {
        if (!await judge.CanRun())
        {
            return new MemoryFindings([], Note.NoSanitizers);
        }

        if (sanitizer.HasStalled)
        {
            return new MemoryFindings([], Note.SanitizersUnfinished);
        }

        var runs = await RunUntilOneIsStopped(cases);
        var warnings = ToWarnings(cases, runs);
        bool isComplete = runs.Any(run => run.ReachedItsEnd) && !sanitizer.LacksSymbols;
        bool foundALeak = warnings.Exists(warning => warning.Kind == WarningKind.Leak);
        bool looked = isComplete && (foundALeak || await findsAKnownLeak);

        Note? note = null;
        if (sanitizer.LacksSymbols)
        {
            note = Note.NoSymbolizer;
        }
        else if (!isComplete || runs.Any(run => run.IsBroken))
        {
            note = Note.SanitizersUnfinished;
        }
        else if (!looked)
        {
            note = Note.NoLeakSearch;
        }

        return new MemoryFindings(warnings, note)
        {
            LookedForLeaks = looked,
            FailsOnZeros = cases.Zip(runs, IsWrong).Contains(true),
        };
    }

    // The search is incomplete from then on, and each further case could take as long.
    private async Task<SanitizedRun[]> RunUntilOneIsStopped(List<Case> cases)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancel);
        var started = cases.ConvertAll(item =>
            sanitizer.Run(judge, item.Workload.ToBinary(), new SanitizerTask(Leaks: true), stop.Token)
        );
        List<SanitizedRun> runs = [];
        try
        {
            foreach (var run in started.TakeWhile(_ => runs is not [.., { Run.WasStopped: true }]))
            {
                runs.Add(await run);
            }

            return [.. runs];
        }
        finally
        {
            await stop.CancelAsync();
            await Task.WhenAll(started.Cast<Task>()).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    private bool IsWrong(Case item, SanitizedRun sanitized) =>
        !sanitized.ReachedItsEnd || judge.Rule(sanitized.Run with { ExitCode = 0 }, item).IsFailure;

    private List<Warning> ToWarnings(List<Case> cases, SanitizedRun[] runs)
    {
        var all =
            from pair in cases.Zip(runs)
            from finding in pair.Second.Findings
            let place = sanitizer.PlacesOf(finding.Stack).FirstOrDefault()
            where place is not null
            orderby finding.Kind == WarningKind.Leak, place.Line
            select new Warning(finding.Kind, place, finding.Problem, pair.First.Label.Name);
        return [.. all.DistinctBy(warning => (warning.Place, warning.Kind == WarningKind.Leak))];
    }
}
