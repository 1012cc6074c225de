namespace PagingSim.Checker.Running;

/// <summary>Where one check runs its programs: its temporary folder, its launcher, and the limiter that it shares.</summary>
internal sealed record Host(Workspace Workspace, ILauncher Launcher, JobLimiter Limiter)
{
    private const int LeastRoom = Limits.Mebibyte;

    // By the time we look, a compiler that ran out of space has removed its own files.
    private const int LeastRoomAfterComplaint = 16 * Limits.Mebibyte;

    public async Task<Execution> Run(Launch launch, CancellationToken cancel)
    {
        var run = await Limiter.Run(() => Launcher.Run(launch, cancel), cancel);
        RequireRoomFor(launch, run);
        return run;
    }

    public Task<Execution> RunAlone(Launch launch, CancellationToken cancel) =>
        Limiter.RunAlone(() => Launcher.Run(launch, cancel), cancel);

    public static bool ComplainsOfAFullDisk(Execution run) =>
        !run.Succeeded && run.Error.Contains("No space left", StringComparison.Ordinal);

    // A program may print "No space left on device" by itself, so we look at the disk.
    private void RequireRoomFor(Launch launch, Execution run)
    {
        if (ComplainsOfAFullDisk(run))
        {
            Workspace.RequireRoom(LeastRoomAfterComplaint);
        }
        else if (run.LeftFiles || (launch.IsCompiler && !run.Succeeded))
        {
            Workspace.RequireRoom(LeastRoom);
        }
    }
}
