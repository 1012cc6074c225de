using PagingSim.Checker.Building;
using PagingSim.Checker.Running;

namespace PagingSim.Checker.Judging;

internal sealed record SanitizedRun(Execution Run, List<SanitizerFinding> Findings)
{
    public bool IsBroken => Run.StoppedFor is not null || SanitizerLog.ShowsBrokenSanitizer(Run.Error);

    /// <summary>Leaks are looked for at the exit.</summary>
    public bool ReachedItsEnd =>
        !IsBroken && !Run.Crashed && !Run.Error.Contains("==ABORTING", StringComparison.Ordinal);
}

/// <summary>Runs the sanitized build, and finds the user's line behind what it reports.</summary>
internal sealed class Sanitizer(SourceProgram program, Judge judge, IReadOnlyList<string> ownFiles)
{
    /// <summary>Not optimised, so that every allocation and line is still there. Zeros let a program run past its other faults.</summary>
    public static Conditions Gentle =>
        new(new BuildOptions(Fill.Zeros, IsOptimised: false, IsSanitized: true), Fill.Zeros);

    public Task<bool> CanRun(Conditions conditions) => (judge with { Conditions = conditions }).CanRun();

    /// <summary>Looking up symbols takes ten times as long as the run, so it is asked for only when there is something to look up.</summary>
    public async Task<SanitizedRun> Run(byte[] input, Conditions conditions, bool findsLines, CancellationToken cancel)
    {
        string[] options =
        [
            "color=never",
            "halt_on_error=0",
            "handle_abort=1",
            "handle_sigill=1",
            "allocator_may_return_null=1",
            "print_legend=0",
            "print_summary=0",
            $"symbolize={(findsLines ? 1 : 0)}",
            $"stack_trace_format='{SanitizerLog.FrameFormat}'",
            $"malloc_fill_byte={(conditions.Heap == Fill.Pattern ? 90 : 0)}",
            $"max_malloc_fill_size={Limits.Mebibyte}",
        ];
        var limits = new Limits(
            (judge.Limits.Time * 3) + TimeSpan.FromSeconds(2),
            (judge.Limits.Memory * 2) + (512L * Limits.Mebibyte)
        );
        var run = await (judge with { Conditions = conditions with { HasRoomForErrors = true }, Limits = limits }).Run(
            input,
            cancel,
            ("ASAN_OPTIONS", string.Join(':', options)),
            // Memory that a variable still points at was not freed either, and the handout takes marks off for it.
            ("LSAN_OPTIONS", "use_globals=0:use_stacks=0:use_registers=0"),
            ("UBSAN_OPTIONS", null)
        );
        return new SanitizedRun(run, SanitizerLog.Read(run.Error));
    }

    public Place? PlaceOf(SanitizerFinding finding) =>
        finding
            .Stack.Where(frame => frame.Line > 0)
            .Select(frame =>
                OwnFile(program.Sources.Restore(frame.File)) is { } file ? new Place(file, frame.Line) : null
            )
            .FirstOrDefault(place => place is not null);

    /// <summary>Where the program dies on this input, or else where it first misuses memory.</summary>
    public async Task<Place?> FindCrash(byte[] input, Conditions conditions, CancellationToken cancel)
    {
        var asJudged = conditions with { BuildOptions = conditions.BuildOptions with { IsSanitized = true } };
        foreach (var attempt in new[] { conditions with { BuildOptions = Gentle.BuildOptions }, asJudged })
        {
            if (!await CanRun(attempt))
            {
                break;
            }

            var errors = (await Run(input, attempt, findsLines: true, cancel)).Findings.Where(finding =>
                finding.Kind == WarningKind.Memory
            );
            if (
                errors
                    .OrderByDescending(finding => finding.IsFatal)
                    .Select(PlaceOf)
                    .FirstOrDefault(place => place is not null) is
                { } found
            )
            {
                return found;
            }
        }

        return null;
    }

    // A link in the folder's path makes the debug information spell it differently.
    private string? OwnFile(string reported) =>
        ownFiles
            .Where(file => Path.GetFileName(file) == Path.GetFileName(reported))
            .OrderByDescending(file =>
                Path.GetFullPath(file, program.Folder) == Path.GetFullPath(reported, program.Folder)
            )
            .FirstOrDefault();
}
