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

    // Before clang 16, a fill of zeros needs this too.
    private const string ClangZeroConsent = "-enable-trivial-auto-var-init-zero-knowing-it-will-be-removed-from-clang";

    // Ubuntu's gcc hardens every program, and so ends one for an overrun that changes nothing elsewhere.
    private static readonly string[] NoHardening = ["-U_FORTIFY_SOURCE", "-fno-stack-protector"];

    private static readonly string[] SanitizerFlags =
    [
        .. FixedAddress,
        "-fsanitize=address,undefined",
        // clang would report the &((TYPE *)0)->MEMBER of the usual list header. A real null pointer crashes anyway.
        "-fno-sanitize=null",
        "-fsanitize-recover=address",
        "-fno-omit-frame-pointer",
    ];

    private readonly ConcurrentDictionary<BuildOptions, Lazy<Task<Build>>> builds = [];

    public Compiler Compiler => compiler;

    public SourceArguments Sources => sources;

    /// <summary>Ends when no compiler is running any more.</summary>
    public Task Idle => Task.WhenAll(builds.Values.Select(build => build.Value));

    /// <summary>With vm.mmap_rnd_bits=32, Linux may load a movable program where an older sanitizer keeps its heap.</summary>
    public static string[] FixedAddress => OperatingSystem.IsLinux() ? ["-no-pie"] : [];

    private string[] CommonFlags => [.. sources.Standard, .. NoHardening, "-DONLINE_JUDGE"];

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
        compiler.Run(sources.WithRealFolder([.. CommonFlags, "-O2", .. sources.Words, .. flags]), cancel);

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

    /// <summary>A compiler that names one of these in an error is too old for it, and has to do without.</summary>
    private static List<string> OptionalFlags(BuildOptions options)
    {
        // Ubuntu's probes would touch every page of a large local array, which then counts as memory in use.
        List<string> flags = OperatingSystem.IsLinux() ? ["-fno-stack-clash-protection"] : [];
        if (options.Stack != Fill.None)
        {
            flags.Add($"{Build.FillFlag}={(options.Stack == Fill.Pattern ? "pattern" : "zero")}");
        }

        return flags;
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
        string[] leniency = sources.HasCpp ? [] : await Leniency.FlagsFor(compiler, cancel);
        var lenient = leniency.Length > 0 ? await CompileAllowing(flags, leniency) : first;
        if (lenient.Run.Succeeded)
        {
            return lenient with { StrictLog = first.Run.Error };
        }

        var underC99 = await CompileAllowing(flags, [.. leniency, JudgesStandard]);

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
        var optional = OptionalFlags(options);
        async Task<Build> Attempt()
        {
            string[] arguments = [.. CommonFlags, .. flags, .. optional, .. sources.Words, .. system];
            var run = await compiler.Link(sources.WithRealFolder(arguments), program, cancel, Prelude ?? "");
            return new Build(arguments, run, program);
        }

        var build = await Attempt();
        bool IsNamed(string flag) => !build.Run.Succeeded && build.Run.Error.Contains(flag, StringComparison.Ordinal);
        if (IsNamed(ClangZeroConsent))
        {
            optional.Add(ClangZeroConsent);
            build = await Attempt();
        }

        while (optional.RemoveAll(IsNamed) > 0)
        {
            build = await Attempt();
        }

        return build;
    }
}
