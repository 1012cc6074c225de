using PagingSim.Checker.Building;
using PagingSim.Checker.Cases;

namespace PagingSim.Checker.Running.Sandboxing;

/// <summary>Says what a contained program sees: the system's tools, its own sources and build, and a small /tmp.</summary>
internal sealed class Sandbox
{
    private const int TemporaryBytes = 64 * Limits.Mebibyte;

    private static readonly Version LeastBubblewrap = new(0, 8);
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
    private readonly string[] secrets;

    private Sandbox(string supervisor, string[] secrets) => (this.supervisor, this.secrets) = (supervisor, secrets);

    /// <summary>Builds the supervisor, and tries the compiler inside a sandbox once.</summary>
    /// <param name="workspace">Holds the supervisor, and must outlive the sandbox.</param>
    /// <param name="limiter">The one that the checks will share.</param>
    /// <param name="secrets">Real paths that stay hidden even if they lie among the system's tools.</param>
    /// <param name="cancel">Stops the attempt.</param>
    public static async Task<Sandbox> Prepare(
        Workspace workspace,
        JobLimiter limiter,
        string[] secrets,
        CancellationToken cancel
    )
    {
        using var local = new LocalLauncher(workspace, Limits.Default);
        var host = new Host(workspace, local, limiter);
        await RequireBubblewrap(host, cancel);

        string source = workspace.Add("supervisor/supervisor.c", EmbeddedFile.Read<Sandbox>("supervisor.c"));
        string program = Path.ChangeExtension(source, null);
        var compiler = Compiler.Find(host, "grade", workspace.Root);
        var build = await compiler.Run([source, "-o", program], cancel);
        if (!build.Succeeded)
        {
            await compiler.RequireWorking(cancel);
            throw Refuse(build.Error);
        }

        var sandbox = new Sandbox(program, secrets);
        await sandbox.Try(compiler, cancel);
        return sandbox;
    }

    public ILauncher For(Workspace workspace, string sources) =>
        new ContainedLauncher(launch => new Supervisor(supervisor, Arguments(workspace, sources, launch.IsCompiler)));

    private static RefusalException Refuse(string log) => new(Refusal.CannotContain, "bwrap", log.Split('\n')[0]);

    private static async Task RequireBubblewrap(Host host, CancellationToken cancel)
    {
        if (!SearchPath.Has("bwrap"))
        {
            throw Refuse("found no bwrap");
        }

        var run = await host.Run(new Launch(["bwrap", "--version"], Limits.Default), cancel);
        if (Version.TryParse(run.Output.Trim().Split(' ')[^1], out var found) && found < LeastBubblewrap)
        {
            throw new RefusalException(Refusal.OldBubblewrap, "bwrap", $"{found}");
        }
    }

    private async Task Try(Compiler compiler, CancellationToken cancel)
    {
        using var workspace = new Workspace();
        using var launcher = For(workspace, workspace.Root);
        var contained = compiler with
        {
            Host = compiler.Host with { Workspace = workspace, Launcher = launcher },
            Folder = workspace.Root,
        };
        try
        {
            var run = await contained.Run(["--version"], cancel);
            if (!run.Succeeded)
            {
                throw Refuse(run.Error);
            }
        }
        catch (RefusalException error) when (error.Reason == Refusal.CompilerCannotStart)
        {
            throw Refuse(error.Detail);
        }
    }

    private List<string> Arguments(Workspace workspace, string sources, bool isCompiler)
    {
        // Not --die-with-parent, which follows the thread that started it. The supervisor exits when its input ends.
        List<string> words = ["--unshare-all", "--unshare-user", "--disable-userns", "--cap-drop", "ALL"];
        words.AddRange("--new-session", "--as-pid-1", "--clearenv", "--setenv", "PATH", SearchPath.Value);
        foreach (string path in SystemPaths.Where(Path.Exists))
        {
            string? target = new FileInfo(path).LinkTarget;
            words.AddRange(target is null ? "--ro-bind" : "--symlink", target ?? path, path);
        }

        words.AddRange("--proc", "/proc", "--dev", "/dev");
        words.AddRange("--size", $"{TemporaryBytes}", "--tmpfs", "/tmp", "--dir", Supervisor.OwnFolder);
        foreach (string secret in secrets.Where(IsAmongTheTools))
        {
            string[] mask = Directory.Exists(secret) ? ["--size", "4096", "--tmpfs"] : ["--ro-bind", "/dev/null"];
            words.AddRange([.. mask, secret]);
        }

        words.AddRange("--ro-bind", sources, sources);
        words.AddRange(isCompiler ? "--bind" : "--ro-bind", workspace.Root, workspace.Root);
        words.AddRange("--ro-bind", supervisor, "/supervisor");
        words.AddRange("--remount-ro", "/dev", "--remount-ro", "/", "--chdir", "/", "/supervisor");
        return words;
    }

    private static bool IsAmongTheTools(string path) =>
        Path.Exists(path) && SystemPaths.Any(shown => path.StartsWith($"{shown}/", StringComparison.Ordinal));
}
