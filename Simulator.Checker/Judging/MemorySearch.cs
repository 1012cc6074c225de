using PagingSim.Checker.Building;
using PagingSim.Checker.Cases;

namespace PagingSim.Checker.Judging;

/// <summary>What the sanitizers found on a few cases. It is a warning, as the judge does not see it.</summary>
/// <param name="Warnings">One for each source line.</param>
/// <param name="Note">Why the search is incomplete, if it is.</param>
/// <param name="LookedForLeaks">Whether any run got as far as the search for leaks.</param>
/// <param name="Disagrees">A report was wrong on memory that is full of zeros.</param>
internal sealed record MemorySearch(
    IReadOnlyList<Warning> Warnings,
    Note? Note,
    bool LookedForLeaks = false,
    bool Disagrees = false
)
{
    // A normal end, an end by running out of memory, a table in the last frame, and the corners where arrays are too small.
    private static readonly string[] CaseNames =
    [
        "test3",
        "oom-page",
        "oom-mid-walk",
        "ten-processes",
        "pid-gaps",
        "empty-middle",
        "all-pages",
        "one-page-255-times",
    ];

    public static async Task<MemorySearch> Run(
        Sanitizer sanitizer,
        Judge judge,
        IEnumerable<Case> safeCases,
        CancellationToken cancel
    )
    {
        if (!await sanitizer.CanRun(Sanitizer.Gentle))
        {
            return new MemorySearch([], Judging.Note.NoSanitizers);
        }

        var cases = safeCases.Where(item => CaseNames.Contains(item.Label.Name)).ToList();
        Task<SanitizedRun> Try(Case item, bool findsLines) =>
            sanitizer.Run(item.Workload.ToBinary(), Sanitizer.Gentle, findsLines, cancel);
        var quick = await Task.WhenAll(cases.Select(item => Try(item, findsLines: false)));

        HashSet<(WarningKind, string)> seen = [];
        bool ShowsNews(SanitizedRun run) =>
            run.Findings.Where(finding => OwnFrame(finding) is { } frame && seen.Add((finding.Kind, frame.Offset)))
                .ToList()
                .Count > 0;
        var runs = await Task.WhenAll(
            cases.Zip(quick, (item, run) => ShowsNews(run) ? Try(item, findsLines: true) : Task.FromResult(run))
        );

        var warnings = cases
            .Zip(runs)
            .SelectMany(pair =>
                pair.Second.Findings.Select(finding => new Warning(
                    finding.Kind,
                    sanitizer.PlaceOf(finding),
                    finding.Problem,
                    pair.First.Label.Name
                ))
            )
            .Where(warning => warning.Place is not null)
            .DistinctBy(warning => (warning.Place, warning.Kind == WarningKind.Leak))
            .OrderBy(warning => warning.Kind == WarningKind.Leak)
            .ThenBy(warning => warning.Place?.File, StringComparer.Ordinal)
            .ThenBy(warning => warning.Place?.Line)
            .ToList();

        // Without its symbolizer, clang finds faults and cannot say where.
        bool looked =
            runs.Any(run => run.ReachedItsEnd)
            && (seen.Count == 0 || runs.Any(run => run.Findings.Any(finding => OwnFrame(finding)?.Line > 0)));
        return new MemorySearch(
            warnings,
            looked && !runs.Any(run => run.IsBroken) ? null : Judging.Note.SanitizersUnfinished,
            looked,
            cases
                .Zip(quick)
                .Any(pair =>
                    !pair.Second.ReachedItsEnd
                    || judge.Rule(pair.Second.Run with { ExitCode = 0 }, pair.First.Expected).IsFailure
                )
        );
    }

    // clang links the sanitizers into the program, so a frame there may be theirs too. That only costs a look.
    private static CallSite? OwnFrame(SanitizerFinding finding) =>
        finding
            .Stack.Where(frame => Path.GetFileName(frame.Module).StartsWith(Build.NamePrefix, StringComparison.Ordinal))
            .OrderByDescending(frame => frame.Line > 0)
            .FirstOrDefault();
}
