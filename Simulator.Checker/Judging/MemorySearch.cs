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

        var quick = await RunUntilOneIsStopped(cases);
        var runs = await LookUpLines(cases, quick);
        var warnings = ToWarnings(cases, runs);

        // Without its symbolizer, clang finds errors and cannot say where.
        var sites = runs.SelectMany(run => run.Findings).Select(OwnCallSite).OfType<CallSite>().ToList();
        bool isComplete =
            runs.Any(run => run.ReachedItsEnd) && (sites.Count == 0 || sites.Exists(site => site.Line > 0));
        bool foundALeak = warnings.Exists(warning => warning.Kind == WarningKind.Leak);
        bool looked = isComplete && (foundALeak || await findsAKnownLeak);

        Note? note = null;
        if (!isComplete || runs.Any(run => run.IsBroken))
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
            FailsOnZeros = cases.Zip(quick, IsWrong).Contains(true),
        };
    }

    // clang links the sanitizers into the program, so a call site there may be theirs too. That only costs a look.
    private static CallSite? OwnCallSite(SanitizerFinding finding) =>
        finding
            .Stack.Where(site => Path.GetFileName(site.Module).StartsWith(Build.NamePrefix, StringComparison.Ordinal))
            .MaxBy(site => site.Line > 0);

    private Task<SanitizedRun> Run(Case item, bool findsLines, CancellationToken stop) =>
        Sanitizer.Run(judge, item.Workload.ToBinary(), new SanitizerTask(findsLines, Leaks: true), stop);

    // The search is incomplete from then on, and each further case could take as long.
    private async Task<SanitizedRun[]> RunUntilOneIsStopped(List<Case> cases)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancel);
        var started = cases.ConvertAll(item => Run(item, findsLines: false, stop.Token));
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

    /// <summary>Runs each case again, with symbols, if it is the first to show a finding.</summary>
    private Task<SanitizedRun[]> LookUpLines(List<Case> cases, SanitizedRun[] quick)
    {
        HashSet<(WarningKind, string?)> seen = [];
        List<Task<SanitizedRun>> runs = [];
        foreach (var (item, run) in cases.Zip(quick))
        {
            int known = seen.Count;
            var own = run.Findings.Where(finding => OwnCallSite(finding) is not null);
            seen.UnionWith(own.Select(finding => (finding.Kind, OwnCallSite(finding)?.Offset)));
            runs.Add(seen.Count > known ? Run(item, findsLines: true, cancel) : Task.FromResult(run));
        }

        return Task.WhenAll(runs);
    }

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
