namespace PagingSim.Shell.Files;

/// <summary>Asks the file system whether two paths are one file, since only it knows its links and its rules for letter case.</summary>
internal static class FileIdentity
{
    public static string FollowLinks(string path)
    {
        var file = new FileInfo(path);
        return (file.LinkTarget is null ? null : file.ResolveLinkTarget(returnFinalTarget: true))?.FullName
            ?? file.FullName;
    }

    /// <summary>Neither file need exist yet.</summary>
    public static bool AreSame(string output, string other)
    {
        try
        {
            var one = new FileInfo(FollowLinks(output));
            var two = new FileInfo(FollowLinks(other));
            if (one.FullName == two.FullName)
            {
                return true;
            }

            bool haveOneName =
                one.Exists == two.Exists && one.Name.Equals(two.Name, StringComparison.OrdinalIgnoreCase);
            if (haveOneName && ShareTheirName(one, two))
            {
                return true;
            }

            bool lookAlike =
                one.Exists
                && two.Exists
                && one.Length > 0
                && (one.Length, one.LastWriteTimeUtc) == (two.Length, two.LastWriteTimeUtc);
            return lookAlike && ShareALock(one, two);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            // What cannot be looked at cannot be replaced either.
            return false;
        }
    }

    /// <summary>The path with every link in it followed. It need not exist.</summary>
    public static string Resolve(string path)
    {
        string full = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
        if (Path.GetDirectoryName(full) is not { } parent)
        {
            return full;
        }

        string direct = Path.Join(Resolve(parent), Path.GetFileName(full));
        return new FileInfo(direct).LinkTarget is null ? direct : Resolve(FollowLinks(direct));
    }

    /// <summary>Whether a path is a folder, or lies inside it.</summary>
    public static bool IsWithin(string path, string folder)
    {
        string way = Path.GetRelativePath(Resolve(folder), Resolve(path));
        return !Path.IsPathRooted(way) && way.Split(Path.DirectorySeparatorChar)[0] != "..";
    }

    // A file is made under one spelling, and looked for under the other.
    private static bool ShareTheirName(FileInfo one, FileInfo two)
    {
        string prefix = $".pagingsim-{Path.GetRandomFileName()}";
        using var probe = File.Create(
            Path.Join(one.DirectoryName, prefix + one.Name),
            bufferSize: 1,
            FileOptions.DeleteOnClose
        );
        return File.Exists(Path.Join(two.DirectoryName, prefix + two.Name));
    }

    // Hard links and short names have nothing in common but the file itself.
    private static bool ShareALock(FileInfo one, FileInfo two)
    {
        try
        {
            using var held = one.Open(FileMode.Open, FileAccess.Read, FileShare.None);
            using var again = two.Open(FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            return false;
        }
        catch (IOException)
        {
            return true;
        }
    }
}
