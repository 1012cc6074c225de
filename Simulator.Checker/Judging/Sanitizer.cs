using PagingSim.Checker.Building;
using PagingSim.Checker.Running;

namespace PagingSim.Checker.Judging;

internal sealed record SanitizedRun(Execution Run, List<SanitizerFinding> Findings)
{
    public bool IsBroken => Run.WasStopped || SanitizerLog.ShowsBrokenSanitizer(Run.Error);

    /// <summary>Leaks are looked for at the exit.</summary>
    public bool ReachedItsEnd => !IsBroken && !Run.Crashed && !WasHalted;

    /// <summary>The sanitizer caught a signal, and exited in the program's place.</summary>
    public bool WasHalted => Run.Error.Contains("==ABORTING", StringComparison.Ordinal);
}

/// <summary>What a sanitized run is asked to find out.</summary>
/// <param name="Lines">Looking symbols up takes ten times as long as the run, so it waits until there is a finding.</param>
/// <param name="Leaks">Whether to search for leaks at the exit.</param>
/// <param name="Stacks">Whether undefined behaviour and a time-out get call stacks too.</param>
internal sealed record SanitizerTask(bool Lines, bool Leaks, bool Stacks = false);

/// <summary>Runs the sanitized build, and finds the user's line behind what it reports.</summary>
internal sealed class Sanitizer(SourceProgram program, IReadOnlyList<string> ownFiles)
{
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

    /// <summary>This build has outlasted the whole time limit, as it can on a lock at a wild address. Once is enough.</summary>
    public bool HasStalled { get; set; }

    /// <summary>Sanitizers make a program slower and larger.</summary>
    public static Limits Widen(Limits limits) =>
        new((limits.Time * 5) + TimeSpan.FromSeconds(0.5), (limits.Memory * 2) + (512L * Limits.Mebibyte))
        {
            BlockedTime = limits.BlockedTime + TimeSpan.FromSeconds(1),
        };

    /// <param name="judge">Has a sanitized build as its conditions, and the limits for it.</param>
    /// <param name="input">The program's input.</param>
    /// <param name="task">What to find out.</param>
    /// <param name="cancel">Stops the run.</param>
    public static async Task<SanitizedRun> Run(Judge judge, byte[] input, SanitizerTask task, CancellationToken cancel)
    {
        var launch = Configure(await judge.Prepare(input), task, judge.Conditions.Heap);
        var run = await judge.Run(launch, cancel);
        return new SanitizedRun(run, SanitizerLog.Read(run.Error));
    }

    public static Launch Configure(Launch launch, SanitizerTask task, Fill heap)
    {
        string symbols = $"symbolize={(task.Lines ? 1 : 0)}";
        List<string> options = [.. FixedOptions, symbols, $"malloc_fill_byte={(heap == Fill.Pattern ? 90 : 0)}"];
        if (!task.Leaks)
        {
            options.Add("detect_leaks=0");
        }

        return launch with
        {
            Limits = launch.Limits with { ErrorBytes = Limits.OutputBytes },
            AbortsWhenLate = task.Lines || task.Stacks,
            Variables =
            [
                .. launch.Variables,
                ("ASAN_OPTIONS", string.Join(':', options)),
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
