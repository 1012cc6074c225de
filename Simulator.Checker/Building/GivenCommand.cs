using PagingSim.Checker.Running;

namespace PagingSim.Checker.Building;

/// <summary>A program that is ready to run. It keeps the user's folder, where its script or data may be.</summary>
internal sealed class GivenCommand : ISubject
{
    private readonly string[] started;
    private readonly string[] typed;
    private readonly string name;
    private readonly string folder;

    public GivenCommand(string[] words, string folder)
    {
        (name, this.folder) = (words[0], folder);
        string path = Path.GetFullPath(name, folder);
        bool isBare = Path.GetFileName(name) == name;
        if (Directory.Exists(path) && !(isBare && Host.IsOnPath(name)))
        {
            throw new RefusalException(Refusal.Folder, name);
        }

        // Given a relative path, .NET would look beside pagingsim itself first.
        bool needsSearch = isBare && !File.Exists(path);
        started = [needsSearch ? name : path, .. words[1..]];
        typed = [isBare && !needsSearch ? Path.Join(".", name) : name, .. words[1..]];
    }

    public Task<Launch?> Prepare(Flavour flavour, Limits limits) =>
        Task.FromResult(flavour == new Flavour() ? new Launch(started, limits) { Folder = folder } : null);

    public Task<Recipe> Describe(Flavour flavour) => Task.FromResult(new Recipe(typed));

    public RefusalException Explain(CannotStartException error) => new(Refusal.CannotStart, name, error.Message);
}
