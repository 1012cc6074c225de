namespace PagingSim.Tests.Support;

/// <summary>Gives each test a folder of its own.</summary>
[FixtureLifeCycle(LifeCycle.InstancePerTestCase)]
public abstract class ScratchTest : IDisposable
{
    private protected Scratch Scratch { get; } = new();

    public void Dispose()
    {
        Scratch.Dispose();
        GC.SuppressFinalize(this);
    }

    private protected Task<Outcome> Shell(string script) => Tool.Shell(script).WithWorkingDirectory(Scratch.Folder).Finish();

    /// <summary>Runs <c>check</c> in the folder. Unless the test sets a time limit, a busy machine cannot fail it.</summary>
    private protected Task<Outcome> Check(params string[] args) =>
        Tool.Process(["check", .. args.Contains("--timeout") ? args : ["--timeout", "60", .. args]]).WithWorkingDirectory(Scratch.Folder).Finish();
}
