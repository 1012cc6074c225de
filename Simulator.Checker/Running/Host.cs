namespace PagingSim.Checker.Running;

/// <summary>Where one check runs its programs: its temporary folder, its launcher, and the limiter that it shares.</summary>
internal sealed record Host(Workspace Workspace, ILauncher Launcher, JobLimiter JobLimiter)
{
    public static bool IsOnPath(string name) => FindOnPath(name).Any();

    public static IEnumerable<string> FindOnPath(string name) =>
        (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator)
            .SelectMany<string, string>(folder =>
                OperatingSystem.IsWindows()
                    ? [Path.Join(folder, name), Path.Join(folder, $"{name}.exe")]
                    : [Path.Join(folder, name)]
            )
            .Where(File.Exists);

    public Task<Execution> Run(Launch launch, CancellationToken cancel) =>
        JobLimiter.Take(() => Launcher.Run(launch, cancel), cancel);

    public Task<Execution> RunAlone(Launch launch, CancellationToken cancel) =>
        JobLimiter.TakeAll(() => Launcher.Run(launch, cancel), cancel);
}
