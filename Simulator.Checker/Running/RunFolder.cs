namespace PagingSim.Checker.Running;

/// <summary>An empty working folder for one run at a time. Its parent is its own too, so ".." leads to nothing of ours.</summary>
internal sealed class RunFolder
{
    private readonly string parent;
    private readonly (UnixFileMode, UnixFileMode) modes;

    public RunFolder(Workspace workspace, int number)
    {
        parent = workspace.Folder($"run-{number}");
        Path = workspace.Folder($"run-{number}/work");
        modes = ReadModes();
    }

    public string Path { get; }

    /// <summary>Whether the last run left it as it was, so that it can serve again.</summary>
    public bool IsUntouched => Holds(() => ReadModes() == modes && !Directory.EnumerateFileSystemEntries(Path).Any());

    public bool HasFiles => Holds(() => Directory.EnumerateFileSystemEntries(Path).Any());

    public void Remove() => Workspace.Remove(parent);

    private (UnixFileMode, UnixFileMode) ReadModes() =>
        OperatingSystem.IsWindows() ? default : (File.GetUnixFileMode(parent), File.GetUnixFileMode(Path));

    // A program may have locked or removed its folder, which is its own affair.
    private static bool Holds(Func<bool> test) => FleetingFiles.Read(test, otherwise: false);
}
