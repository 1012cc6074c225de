using PagingSim.Checker.Building;
using PagingSim.Checker.Running;

namespace PagingSim.Checker.Judging;

internal sealed record SanitizedRun(Execution Run, List<SanitizerFinding> Findings)
{
    public bool IsBroken =>
        Run.WasStopped || SanitizerLog.ShowsBrokenSanitizer(Run.Error) || SanitizerLog.ShowsFailedStart(Run);

    /// <summary>Leaks are looked for at the exit.</summary>
    public bool ReachedItsEnd => !IsBroken && !Run.Crashed && !WasHalted;

    /// <summary>The sanitizer caught a signal, and exited in the program's place.</summary>
    public bool WasHalted => Run.Error.Contains("==ABORTING", StringComparison.Ordinal);
}

/// <summary>What a sanitized run is asked to find out.</summary>
/// <param name="Leaks">Whether to search for leaks at the exit.</param>
/// <param name="Stacks">Whether undefined behaviour and a time-out get call stacks too.</param>
internal sealed record SanitizerTask(bool Leaks, bool Stacks = false);

/// <summary>Runs the sanitized build, and finds the user's line behind what it reports.</summary>
/// <param name="program">The sources.</param>
/// <param name="ownFiles">The user's files that went into the build.</param>
/// <param name="patience">Knows whether the judged build blocks too.</param>
/// <param name="whole">The limits of a case.</param>
internal sealed class Sanitizer(SourceProgram program, IReadOnlyList<string> ownFiles, Patience patience, Limits whole)
    : IDisposable
{
    private const int MostStarts = 8;
    private const string StackFormat = $"stack_trace_format='{SanitizerLog.CallSiteFormat}'";

    private static readonly string[] FixedOptions =
    [
        "color=never",
        "halt_on_error=0",
        "handle_abort=1",
        "handle_sigill=1",
        "allocator_may_return_null=1",
        // This is the default of gcc 15 and clang 19, but not of gcc 12.
        "detect_stack_use_after_return=1",
        "print_legend=0",
        "print_summary=0",
        StackFormat,
        $"max_malloc_fill_size={Limits.Mebibyte}",
    ];

    // It takes up to 0.4 s where the C library's debug symbols are installed.
    private static readonly TimeSpan TimeToLookUpSymbols = TimeSpan.FromSeconds(2);

    private readonly KnownSymbols symbols = new();
    private readonly SemaphoreSlim oneLookupAtATime = new(1);
    private bool hangs;

    /// <summary>An error in the program was found, and nothing could say where.</summary>
    public bool LacksSymbols { get; private set; }

    /// <summary>This build has outlasted the whole time limit, as it can on a lock at a wild address. Once is enough.</summary>
    public bool HasStalled { get; private set; }

    /// <summary>Sanitizers make a program slower and larger.</summary>
    public static Limits Widen(Limits limits) =>
        new((limits.Time * 5) + TimeSpan.FromSeconds(0.5), (limits.Memory * 2) + (512L * Limits.Mebibyte))
        {
            BlockedTime = limits.BlockedTime + TimeSpan.FromSeconds(1),
        };

    /// <summary>
    /// Runs first without symbols, and again with them if it shows a new address. Looking them up takes ten times as long
    /// as the run, and on a slow machine that must not be taken for a hang.
    /// </summary>
    /// <param name="judge">Has a sanitized build as its conditions, and the limits for it.</param>
    /// <param name="input">The program's input.</param>
    /// <param name="task">What to find out.</param>
    /// <param name="cancel">Stops the run.</param>
    public async Task<SanitizedRun> Run(Judge judge, byte[] input, SanitizerTask task, CancellationToken cancel)
    {
        async Task<SanitizedRun> RunOnce(Limits limits, bool findsLines)
        {
            var trial = judge with { Limits = limits };
            var launch = Configure(await trial.Prepare(input), task, judge.Conditions.Heap, findsLines);
            var run = await RunUntilItStarts(() => trial.Run(launch, cancel));
            HasStalled |= run.WasStopped ? run.WasBlocked && !patience.Expects(run) : run.Time >= 2 * whole.BlockedTime;
            hangs |= run.WasAbortedLate;
            return new SanitizedRun(run, SanitizerLog.Read(run.Error));
        }

        // A hang has a new address nearly every time, and would be waited for twice. So it gets one run, and no more time.
        var quick = hangs && task.Stacks ? null : await RunOnce(judge.Limits, findsLines: false);
        await oneLookupAtATime.WaitAsync(cancel);
        try
        {
            if (quick is not null && symbols.Complete(quick.Findings) is { } findings)
            {
                return quick with { Findings = findings };
            }

            var more = hangs ? TimeSpan.Zero : TimeToLookUpSymbols;
            var blockedTime = HasStalled ? judge.Limits.Time : judge.Limits.BlockedTime + more;
            var withLines = await RunOnce(
                judge.Limits with
                {
                    Time = judge.Limits.Time + more,
                    BlockedTime = blockedTime,
                },
                findsLines: true
            );
            symbols.Learn(withLines.Findings);
            var ownSites = withLines
                .Findings.SelectMany(finding => finding.Stack)
                .Where(site => site.IsInTheProgram)
                .ToList();
            LacksSymbols |= ownSites.Count > 0 && ownSites.TrueForAll(site => !site.HasASymbol);
            return withLines;
        }
        finally
        {
            oneLookupAtATime.Release();
        }
    }

    /// <summary>
    /// With vm.mmap_rnd_bits=32, about one start in four of an older sanitizer fails before the program runs
    /// (https://github.com/google/sanitizers/issues/1614 and 1724).
    /// </summary>
    public static async Task<Execution> RunUntilItStarts(Func<Task<Execution>> start)
    {
        var run = await start();
        for (int starts = 1; starts < MostStarts && SanitizerLog.ShowsFailedStart(run); starts++)
        {
            run = await start();
        }

        return run;
    }

    public void Dispose() => oneLookupAtATime.Dispose();

    public static Launch Configure(Launch launch, SanitizerTask task, Fill heap, bool findsLines)
    {
        string symbols = $"symbolize={(findsLines ? 1 : 0)}";
        List<string> options = [.. FixedOptions, symbols, $"malloc_fill_byte={(heap == Fill.Pattern ? 90 : 0)}"];
        if (!task.Leaks)
        {
            options.Add("detect_leaks=0");
        }

        return launch with
        {
            Limits = launch.Limits with { ErrorBytes = Limits.OutputBytes },
            AbortsWhenLate = findsLines || task.Stacks,
            Variables =
            [
                .. launch.Variables,
                ("ASAN_OPTIONS", string.Join(':', options)),
                ("ASAN_SYMBOLIZER_PATH", findsLines ? Symbolizer.Path : null),
                // Memory that a variable still points at was not freed either, and the handout takes marks off for it.
                ("LSAN_OPTIONS", "use_globals=0:use_stacks=0:use_registers=0"),
                ("UBSAN_OPTIONS", task.Stacks ? $"print_stacktrace=1:{symbols}:{StackFormat}" : null),
            ],
        };
    }

    /// <summary>The lines of the user's own code in a call stack, the innermost first.</summary>
    public List<Place> PlacesOf(IEnumerable<CallSite> stack)
    {
        List<Place> places = [];
        foreach (var site in stack.Where(site => site.Line > 0))
        {
            if (OwnFile(program.Sources.Restore(site.File)) is { } file)
            {
                places.Add(new Place(file, site.Line));
            }
        }

        return places;
    }

    // A link in the folder's path makes the debug information spell it differently.
    private string? OwnFile(string reported)
    {
        string folder = program.Compiler.Folder;
        var namesakes = ownFiles.Where(file => Path.GetFileName(file) == Path.GetFileName(reported)).ToList();
        return namesakes.Find(file => Path.GetFullPath(file, folder) == Path.GetFullPath(reported, folder))
            ?? namesakes.FirstOrDefault();
    }
}
