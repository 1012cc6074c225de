using PagingSim.Checker.Running;

namespace PagingSim.Checker.Building;

/// <summary>A program that is ready to run. It keeps the user's folder, where its script or data may be.</summary>
internal sealed class ReadyProgram : ICheckedProgram
{
    private readonly string[] started;
    private readonly string[] typed;
    private readonly string name;
    private readonly string folder;

    public ReadyProgram(string[] words, string folder)
    {
        (name, this.folder) = (words[0], folder);
        string path = Path.GetFullPath(name, folder);
        bool isBare = Path.GetFileName(name) == name;
        if (Directory.Exists(path) && !(isBare && SearchPath.Has(name)))
        {
            throw new RefusalException(Refusal.Folder, name);
        }

        // Given a relative path, .NET would look beside pagingsim itself first.
        bool needsSearch = isBare && !File.Exists(path);
        started = [needsSearch ? name : path, .. words[1..]];
        typed = [isBare && !needsSearch ? Path.Join(".", name) : name, .. words[1..]];
    }

    public Task<Launch?> Prepare(BuildOptions options, Limits limits) =>
        Task.FromResult(options == new BuildOptions() ? new Launch(started, limits) { Folder = folder } : null);

    public Task<ReplayRecipe> Describe(BuildOptions options) => Task.FromResult(new ReplayRecipe(typed));

    public Task<RefusalException> Explain(CannotStartException error) =>
        Task.FromResult(new RefusalException(Refusal.CannotStart, name, error.Message));
}
