using System.Collections.Concurrent;
using PagingSim.Checker.Running;

namespace PagingSim.Checker.Building;

/// <summary>Sources that we compile as the judge does. Each build is made once, and only when it is asked for.</summary>
internal sealed class SourceProgram(Compiler compiler, SourceArguments sources, Limits limits, CancellationToken cancel)
    : ICheckedProgram
{
    public const string JudgesStandard = "-std=c99";

    // Windows opens standard input as text, where byte 26 ends it. The judge's input is binary.
    private const string BinaryInput =
        "int _setmode(int,int);__attribute__((constructor))static void binary_input(void){_setmode(0,0x8000);}";

    private const string ClangZeroConsent = "-enable-trivial-auto-var-init-zero-knowing-it-will-be-removed-from-clang";

    private static readonly string[] SanitizerFlags =
    [
        "-fsanitize=address,undefined",
        "-fsanitize-recover=address",
        "-fno-omit-frame-pointer",
    ];

    private readonly ConcurrentDictionary<BuildOptions, Lazy<Task<Build>>> builds = [];

    public Compiler Compiler => compiler;

    public SourceArguments Sources => sources;

    /// <summary>Ends when no compiler is running any more.</summary>
    public Task Idle => Task.WhenAll(builds.Values.Select(build => build.Value));

    private static string? Prelude => OperatingSystem.IsWindows() ? BinaryInput : null;

    public Task<Build> Get(BuildOptions options) => builds.GetOrAdd(options, _ => new(() => Compile(options))).Value;

    /// <summary>The build that is judged.</summary>
    /// <exception cref="RefusalException">There is none.</exception>
    public async Task<Build> Require()
    {
        var build = await Get(new BuildOptions());
        if (build.Run.Succeeded)
        {
            return build;
        }

        await compiler.RequireWorking(cancel);
        var reason = build.Run.WasStopped ? Refusal.CompilerUnfinished : Refusal.DoesNotCompile;
        throw new RefusalException(
            reason,
            compiler.Source,
            compiler.Words[0],
            [.. build.Messages.Select(sources.Restore)]
        );
    }

    /// <summary>Runs the compiler's front end alone.</summary>
    public Task<Execution> Inspect(params string[] flags) =>
        compiler.Run(sources.WithRealFolder(["-O2", "-DONLINE_JUDGE", .. sources.Words, .. flags]), cancel);

    public async Task<Launch?> Prepare(BuildOptions options, Limits limits)
    {
        var build = await Get(options);
        return build.Run.Succeeded ? new Launch([build.Program], limits) : null;
    }

    public async Task<ReplayRecipe> Describe(BuildOptions options)
    {
        var build = await Get(options);
        string program = OperatingSystem.IsWindows() ? @".\a.exe" : "./a.out";
        return new ReplayRecipe([program], [.. compiler.Words, .. build.Arguments])
        {
            Copies = sources.Copies,
            Prelude = Prelude,
        };
    }

    public async Task<RefusalException> Explain(CannotStartException error)
    {
        var control = await compiler.RequireWorking(cancel);
        try
        {
            await compiler.Host.Run(new Launch([control.Program], limits), cancel);
            return new RefusalException(Refusal.CannotStart, compiler.Source, error.Message);
        }
        catch (CannotStartException)
        {
            return new RefusalException(
                Refusal.NoExecFolder,
                Path.GetDirectoryName(compiler.Host.Workspace.Root) ?? ""
            );
        }
    }

    // Before gcc 12 and clang 8 there is no such flag, and before clang 16 zeros need a second one.
    private static IEnumerable<string[]> FillsToTry(BuildOptions options)
    {
        if (options.Stack == Fill.Pattern)
        {
            yield return [$"{Build.FillFlag}=pattern"];
        }
        else if (options.Stack == Fill.Zeros)
        {
            yield return [$"{Build.FillFlag}=zero"];
            yield return [$"{Build.FillFlag}=zero", ClangZeroConsent];
        }

        yield return [];
    }

    private async Task<Build> Compile(BuildOptions options)
    {
        string level = options.IsOptimised ? "-O2" : "-O0";
        string[] flags = options.IsSanitized ? ["-g", "-w", level, .. SanitizerFlags] : ["-Wall", level];
        var first = await CompileWithAFill(options, flags);
        if (first.Run.Succeeded || first.Run.WasStopped)
        {
            return first;
        }

        foreach (string[] workaround in await Workarounds(options, first))
        {
            var next = await CompileWithAFill(options, [.. flags, .. workaround]);
            if (next.Run.Succeeded)
            {
                return next;
            }
        }

        return first;
    }

    // A name such as getline or uint is free only in C99. A plain inline function links only where it is inlined.
    private async Task<string[][]> Workarounds(BuildOptions options, Build failed)
    {
        if (options == new BuildOptions())
        {
            return
            [
                [JudgesStandard],
            ];
        }

        var judged = await Get(new BuildOptions());
        if (!judged.Run.Succeeded)
        {
            return [];
        }

        if (judged.Arguments.Contains(JudgesStandard))
        {
            return
            [
                [JudgesStandard],
                [JudgesStandard, "-fgnu89-inline"],
                [JudgesStandard, "-O2"],
            ];
        }

        string log = failed.Run.Error;
        bool lacksSanitizers =
            log.Contains("san", StringComparison.Ordinal)
            && !log.Contains("undefined reference", StringComparison.Ordinal);
        // csharpier-ignore
        return lacksSanitizers ? [] : [["-fgnu89-inline"], ["-O2"]];
    }

    private async Task<Build> CompileWithAFill(BuildOptions options, string[] flags)
    {
        string[] system = OperatingSystem.IsWindows()
            ? [$"-Wl,--stack,{Math.Min(limits.Memory, int.MaxValue)}", "-x", "c", "-"]
            : [];
        string program = compiler.NewProgramPath();
        Queue<string[]> fills = new(FillsToTry(options));
        while (true)
        {
            string[] arguments = [.. flags, "-DONLINE_JUDGE", .. fills.Dequeue(), .. sources.Words, .. system];
            var run = await compiler.Run([.. sources.WithRealFolder(arguments), "-o", program], cancel, Prelude ?? "");
            bool refusesTheFill =
                !run.Succeeded && run.Error.Contains("trivial-auto-var-init", StringComparison.Ordinal);
            if (!refusesTheFill || fills.Count == 0)
            {
                return new Build(arguments, run, program);
            }
        }
    }
}
