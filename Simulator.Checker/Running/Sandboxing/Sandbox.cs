using PagingSim.Checker.Building;
using PagingSim.Checker.Cases;

namespace PagingSim.Checker.Running.Sandboxing;

/// <summary>Says what a contained program sees: the system's tools, its own sources and build, and a small /tmp.</summary>
internal sealed class Sandbox
{
    private const int TemporaryBytes = 64 * Limits.Mebibyte;

    private static readonly string[] SystemPaths =
    [
        "/usr",
        "/bin",
        "/sbin",
        "/lib",
        "/lib32",
        "/lib64",
        "/etc/alternatives",
        "/etc/ld.so.cache",
    ];

    private readonly string supervisor;
    private readonly string[] masks;

    private Sandbox(string supervisor, IEnumerable<string> secrets)
    {
        this.supervisor = supervisor;
        masks =
        [
            .. secrets
                .Where(path =>
                    Path.Exists(path)
                    && SystemPaths.Any(shown => path.StartsWith($"{shown}/", StringComparison.Ordinal))
                )
                .SelectMany<string, string>(path =>
                    Directory.Exists(path) ? ["--size", "4096", "--tmpfs", path] : ["--ro-bind", "/dev/null", path]
                ),
        ];
    }

    /// <summary>Builds the supervisor, and tries the compiler inside a sandbox once.</summary>
    /// <param name="workspace">Holds the supervisor, and must outlive the sandbox.</param>
    /// <param name="limiter">Those that the checks will share.</param>
    /// <param name="secrets">Real paths that stay hidden even if they lie among the system's tools.</param>
    /// <param name="cancel">Stops the attempt.</param>
    public static async Task<Sandbox> Prepare(
        Workspace workspace,
        JobLimiter limiter,
        IEnumerable<string> secrets,
        CancellationToken cancel
    )
    {
        using var local = new LocalLauncher(workspace, Limits.Default);
        var host = new Host(workspace, local, limiter);
        string source = workspace.Add("supervisor/supervisor.c", EmbeddedFile.Read("supervisor.c")),
            program = Path.ChangeExtension(source, null);
        var compiler = Compiler.Find(host, "grade", workspace.Root);
        if (await compiler.Run([source, "-o", program], cancel) is { Succeeded: false } failed)
        {
            throw new RefusalException(Refusal.CannotContain, "bwrap", failed.Error.Split('\n')[0]);
        }

        var sandbox = new Sandbox(program, secrets);
        using var trial = new Workspace();
        using var launcher = sandbox.For(trial, trial.Root);
        try
        {
            var run = await new Compiler(
                compiler.Words,
                host with
                {
                    Workspace = trial,
                    Launcher = launcher,
                },
                source,
                trial.Root
            ).Run(["--version"], cancel);
            return run.Succeeded
                ? sandbox
                : throw new RefusalException(Refusal.CannotContain, "bwrap", run.Error.Split('\n')[0]);
        }
        catch (RefusalException error) when (error.Reason == Refusal.CompilerCannotStart)
        {
            throw new RefusalException(Refusal.CannotContain, "bwrap", error.Detail);
        }
    }

    public ILauncher For(Workspace workspace, string sources) =>
        new ContainedLauncher(isCompiler => new Supervisor([
            // Not --die-with-parent, which follows the thread that started it. The supervisor exits when our end of its pipe closes.
            "--unshare-all",
            "--unshare-user",
            "--disable-userns",
            "--cap-drop",
            "ALL",
            "--new-session",
            "--as-pid-1",
            "--clearenv",
            "--setenv",
            "PATH",
            Environment.GetEnvironmentVariable("PATH") ?? "/usr/bin",
            .. SystemPaths
                .Where(Path.Exists)
                .SelectMany<string, string>(path =>
                    new FileInfo(path).LinkTarget is { } target
                        ? ["--symlink", target, path]
                        : ["--ro-bind", path, path]
                ),
            "--proc",
            "/proc",
            "--dev",
            "/dev",
            "--size",
            $"{TemporaryBytes}",
            "--tmpfs",
            "/tmp",
            "--dir",
            Supervisor.OwnFolder,
            .. masks,
            "--ro-bind",
            sources,
            sources,
            isCompiler ? "--bind" : "--ro-bind",
            workspace.Root,
            workspace.Root,
            "--ro-bind",
            supervisor,
            "/supervisor",
            "--remount-ro",
            "/dev",
            "--remount-ro",
            "/",
            "--chdir",
            "/",
            "/supervisor",
        ]));
}
