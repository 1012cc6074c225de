namespace PagingSim.Checker.Running;

/// <summary>A temporary folder that is made when it is first needed, and goes when this is disposed.</summary>
internal sealed class Workspace : IDisposable
{
    private readonly Lazy<string> root = new(() =>
        Write(() => Directory.CreateTempSubdirectory("pagingsim-").FullName)
    );

    public string Root => root.Value;

    /// <summary>Removes a folder, whatever a program did to its permissions.</summary>
    public static void Remove(string folder)
    {
        if (!Attempt(() => Directory.Delete(folder, recursive: true)))
        {
            Attempt(() => Unlock(new DirectoryInfo(folder)));
            Attempt(() => Directory.Delete(folder, recursive: true));
        }
    }

    public string Folder(string name) => Write(() => Directory.CreateDirectory(Path.Join(Root, name)).FullName);

    public string Add(string name, byte[] contents) =>
        Write(() =>
        {
            var file = new FileInfo(Path.Join(Root, name));
            file.Directory?.Create();
            File.WriteAllBytes(file.FullName, contents);
            return file.FullName;
        });

    /// <exception cref="RefusalException">Its disk has fewer bytes free.</exception>
    public void RequireRoom(long bytes)
    {
        if (Write(() => new DriveInfo(Root).AvailableFreeSpace) < bytes)
        {
            throw new RefusalException(Refusal.DiskFull, Path.GetTempPath());
        }
    }

    public void Dispose()
    {
        if (root.IsValueCreated)
        {
            Remove(Root);
        }
    }

    /// <summary>Runs an action in the temporary folder. What goes wrong there is never a program's doing.</summary>
    public static T Write<T>(Func<T> action)
    {
        try
        {
            return action();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new RefusalException(Refusal.NoTemporaryFolder, Path.GetTempPath(), error.Message.Split(" : '")[0]);
        }
    }

    public static void Write(Action action) =>
        Write(() =>
        {
            action();
            return true;
        });

    private static void Unlock(FileSystemInfo entry)
    {
        if (entry.LinkTarget is not null)
        {
            return;
        }

        if (OperatingSystem.IsWindows())
        {
            entry.Attributes &= ~FileAttributes.ReadOnly;
        }
        else if (entry is DirectoryInfo)
        {
            entry.UnixFileMode = UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute;
        }

        if (entry is DirectoryInfo folder)
        {
            Array.ForEach(folder.GetFileSystemInfos(), Unlock);
        }
    }

    // A folder that cannot be removed is litter, and no reason to lose a result.
    private static bool Attempt(Action action)
    {
        try
        {
            action();
            return true;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }
}
