using System.Collections.Concurrent;
using System.Text;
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
            Copies = build.Declarations is { } header ? [.. sources.Copies, header] : sources.Copies,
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

        if (options == new BuildOptions())
        {
            return await CompileAsGcc12Would(flags, first);
        }

        var judged = await Get(new BuildOptions());
        foreach (string[] workaround in Workarounds(judged, first))
        {
            var next = await CompileWithAFill(options, [.. flags, .. judged.Allowances, .. workaround]);
            if (next.Run.Succeeded)
            {
                return next with { Declarations = judged.Declarations };
            }
        }

        return first;
    }

    /// <summary>Retries the judged build: leniently, and then under C99, where a name such as getline or uint is free.</summary>
    private async Task<Build> CompileAsGcc12Would(string[] flags, Build first)
    {
        // In C++, -fpermissive would allow what gcc 12 refuses too.
        var leniency = sources.HasCpp ? Leniency.None : await Leniency.Of(compiler, cancel);
        var lenient = leniency.IsNeeded
            ? await CompileAllowing(flags, [.. leniency.Flags, .. leniency.Standard])
            : first;
        if (lenient.Run.Succeeded)
        {
            return lenient with { StrictLog = first.Run.Error };
        }

        var underC99 = await CompileAllowing(flags, [.. leniency.Flags, JudgesStandard]);

        // Of a source that no attempt builds, the lenient one shows only the errors that matter.
        return underC99.Run.Succeeded ? underC99 with { StrictLog = first.Run.Error } : lenient;
    }

    private async Task<Build> CompileAllowing(string[] flags, string[] allowances)
    {
        var build = await CompileWithAFill(new BuildOptions(), [.. flags, .. allowances]);
        if (build.Run.Succeeded || Leniency.DeclarationsFor(build.Run.Error) is not { Text: { } text } header)
        {
            return build with { Allowances = allowances };
        }

        compiler.Host.Workspace.Add(header.To, Encoding.ASCII.GetBytes(text));
        string[] more = [.. allowances, "-include", $"{ReplayRecipe.CopyFolder}/{header.To}"];
        var declared = await CompileWithAFill(new BuildOptions(), [.. flags, .. more]);
        return declared.Run.Succeeded ? declared with { Allowances = more, Declarations = header } : build;
    }

    // Another build needs what the judged one needed. Besides, a plain inline function links only where it is inlined.
    private static IEnumerable<string[]> Workarounds(Build judged, Build failed)
    {
        string log = failed.Run.Error;
        bool lacksSanitizers =
            log.Contains("san", StringComparison.Ordinal)
            && !log.Contains("undefined reference", StringComparison.Ordinal);
        if (!judged.Run.Succeeded || (lacksSanitizers && judged.Allowances.Length == 0))
        {
            yield break;
        }

        if (judged.Allowances.Length > 0)
        {
            yield return [];
        }

        yield return ["-fgnu89-inline"];
        yield return ["-O2"];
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
            var run = await compiler.Link(sources.WithRealFolder(arguments), program, cancel, Prelude ?? "");
            bool refusesTheFill =
                !run.Succeeded && run.Error.Contains("trivial-auto-var-init", StringComparison.Ordinal);
            if (!refusesTheFill || fills.Count == 0)
            {
                return new Build(arguments, run, program);
            }
        }
    }
}
