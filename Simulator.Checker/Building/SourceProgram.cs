using System.Collections.Concurrent;
using PagingSim.Checker.Running;

namespace PagingSim.Checker.Building;

/// <summary>Sources that we compile as the judge does, each options once and only when it is asked for.</summary>
internal sealed class SourceProgram(Compiler compiler, SourceArguments sources, Limits limits, CancellationToken cancel)
    : ICheckedProgram
{
    public const string JudgesStandard = "-std=c99";

    // Windows opens standard input as text, where byte 26 ends it. The judge's input is binary.
    private const string BinaryInput =
        "int _setmode(int,int);__attribute__((constructor))static void binary_input(void){_setmode(0,0x8000);}";

    private readonly ConcurrentDictionary<BuildOptions, Lazy<Task<Build>>> builds = [];
    private int attempts;

    public SourceArguments Sources => sources;

    public string Folder => compiler.Folder;

    /// <summary>Ends when no compiler is running any more.</summary>
    public Task Idle => Task.WhenAll(builds.Values.Select(build => build.Value));

    private static string? Prelude => OperatingSystem.IsWindows() ? BinaryInput : null;

    public Task<Build> Get(BuildOptions options) => builds.GetOrAdd(options, _ => new(() => Compile(options))).Value;

    /// <summary>The build that is judged.</summary>
    /// <exception cref="RefusalException">There is none.</exception>
    public async Task<Build> Require()
    {
        var build = await Get(new BuildOptions());
        return build.Run.Succeeded
            ? build
            : throw new RefusalException(
                build.Run.StoppedFor is null ? Refusal.DoesNotCompile : Refusal.CompilerUnfinished,
                compiler.Source,
                compiler.Words[0],
                sources.Restore(build.Run.Error).Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries)
            );
    }

    /// <summary>Runs the compiler's front end alone.</summary>
    public Task<Execution> Inspect(params string[] flags) =>
        compiler.Run(sources.WithRealFolder(["-O2", "-DONLINE_JUDGE", .. sources.Words, .. flags]), cancel);

    public async Task<Launch?> Prepare(BuildOptions options, Limits limits) =>
        await Get(options) is { Run.Succeeded: true } build ? new Launch([build.Program], limits) : null;

    public async Task<ReplayRecipe> Describe(BuildOptions options) =>
        new(
            [OperatingSystem.IsWindows() ? @".\a.exe" : "./a.out"],
            [.. compiler.Words, .. (await Get(options)).Arguments]
        )
        {
            Copies = sources.Copies,
            Prelude = Prelude,
        };

    public RefusalException Explain(CannotStartException error) =>
        error.IsForbidden
            ? new(Refusal.NoExecFolder, Path.GetDirectoryName(compiler.Host.Workspace.Root) ?? "")
            : new(Refusal.CannotStart, compiler.Source, error.Message);

    // Before gcc 12 and clang 8 there is no such flag, and before clang 16 zeros need a second one.
    private static string[][] Fills(BuildOptions options) =>
        options.Stack == Fill.Pattern
            ?
            [
                [$"{Build.FillFlag}=pattern"],
                [],
            ]
            :
            [
                [$"{Build.FillFlag}=zero"],
                [$"{Build.FillFlag}=zero", "-enable-trivial-auto-var-init-zero-knowing-it-will-be-removed-from-clang"],
                [],
            ];

    private async Task<Build> Compile(BuildOptions options)
    {
        string[] level = [options.IsOptimised ? "-O2" : "-O0"];
        string[] flags = options.IsSanitized
            ?
            [
                "-g",
                "-w",
                .. level,
                "-fsanitize=address,undefined",
                "-fsanitize-recover=address",
                "-fno-omit-frame-pointer",
            ]
            : ["-Wall", .. level];
        var first = await Compile(options, flags);
        if (first.Run.Succeeded || first.Run.StoppedFor is not null)
        {
            return first;
        }

        // A name such as getline or uint is free only in C99. A plain inline function links only where it is inlined.
        string[][] remedies =
            options == new BuildOptions()
                ?
                [
                    [JudgesStandard],
                ]
            : await Get(new BuildOptions()) is not { Run.Succeeded: true } judged ? []
            : judged.Arguments.Contains(JudgesStandard)
                ?
                [
                    [JudgesStandard],
                    [JudgesStandard, "-fgnu89-inline"],
                    [JudgesStandard, "-O2"],
                ]
            : first.Run.Error.Contains("san", StringComparison.Ordinal)
            && !first.Run.Error.Contains("undefined reference", StringComparison.Ordinal)
                ? []
            :
            [
                ["-fgnu89-inline"],
                ["-O2"],
            ];
        foreach (string[] remedy in remedies)
        {
            if (await Compile(options, [.. flags, .. remedy]) is { Run.Succeeded: true } mended)
            {
                return mended;
            }
        }

        return first;
    }

    private async Task<Build> Compile(BuildOptions options, string[] flags)
    {
        string[] system = OperatingSystem.IsWindows()
            ? [$"-Wl,--stack,{Math.Min(limits.Memory, int.MaxValue)}", "-x", "c", "-"]
            : [];
        string program = Path.Join(
            compiler.Host.Workspace.Root,
            $"{Build.NamePrefix}{Interlocked.Increment(ref attempts)}{(OperatingSystem.IsWindows() ? ".exe" : "")}"
        );
        for (Queue<string[]> fills = new(Fills(options)); ; )
        {
            string[] arguments = [.. flags, "-DONLINE_JUDGE", .. fills.Dequeue(), .. sources.Words, .. system];
            var run = await compiler.Run([.. sources.WithRealFolder(arguments), "-o", program], cancel, Prelude ?? "");
            if (
                run.Succeeded
                || fills.Count == 0
                || !run.Error.Contains("trivial-auto-var-init", StringComparison.Ordinal)
            )
            {
                return new Build(arguments, run, program);
            }
        }
    }
}
