using PagingSim.Shell.Errors;
using PagingSim.Shell.Terminals;

namespace PagingSim.Shell.Files;

/// <summary>Writes files whole or not at all: each is written beside its target, and renamed when all are ready.</summary>
internal static class OutputFile
{
    public static void Write(string path, byte[] contents) => WriteAll([(path, contents)]);

    /// <summary>An interrupt leaves all the old files, or else all the new ones, and no draft.</summary>
    public static void WriteAll(IEnumerable<(string Path, byte[] Contents)> files)
    {
        List<(string Path, byte[] Contents)> plainFiles = [];
        foreach (var (path, contents) in files)
        {
            Overwriting.RequireSafe(path);
            if (!UserError.About(path, () => TryWriteToDevice(path, contents)))
            {
                plainFiles.Add((path, contents));
            }
        }

        using var interruption = new Interruption();
        List<(string Path, string Target, string Draft)> drafts = [];
        try
        {
            foreach (var (path, contents) in plainFiles)
            {
                UserError.About(path, () =>
                {
                    string target = FileIdentity.FollowLinks(path);
                    string draft = Path.Join(Path.GetDirectoryName(target), $".pagingsim-{Path.GetRandomFileName()}");
                    drafts.Add((path, target, draft));
                    File.WriteAllBytes(draft, contents);
                    CopyPermissions(target, draft);
                });
                interruption.ThrowIfArrived();
            }

            // From here on it is quicker to finish than to go back.
            drafts.ForEach(file =>
                UserError.About(file.Path, () => File.Move(file.Draft, file.Target, overwrite: true))
            );
        }
        finally
        {
            foreach (string draft in drafts.Select(file => file.Draft).Where(File.Exists))
            {
                File.Delete(draft);
            }
        }
    }

    // A rename would replace /dev/null or a named pipe with a plain file.
    private static bool TryWriteToDevice(string path, byte[] contents)
    {
        if (!File.Exists(path))
        {
            return false;
        }

        using var existing = new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);
        if (IsPlainFile(existing))
        {
            return false;
        }

        existing.Write(contents);
        return true;
    }

    // .NET has no test for this. A pipe cannot seek, and a device looks empty and has no length to set.
    private static bool IsPlainFile(FileStream stream)
    {
        try
        {
            if (stream.CanSeek && stream.Length == 0)
            {
                stream.SetLength(0);
            }

            return stream.CanSeek;
        }
        catch (IOException)
        {
            return false;
        }
    }

    private static void CopyPermissions(string from, string to)
    {
        if (!OperatingSystem.IsWindows() && File.Exists(from))
        {
            File.SetUnixFileMode(to, File.GetUnixFileMode(from));
        }
    }
}
