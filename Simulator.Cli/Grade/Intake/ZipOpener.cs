using System.IO.Compression;
using PagingSim.Checker.Running;

namespace PagingSim.Cli.Grade.Intake;

/// <summary>Opens zips, and keeps them open until it is disposed.</summary>
internal sealed class ZipOpener : IDisposable
{
    private readonly Stack<IDisposable> open = [];

    /// <summary>A zip inside a zip cannot seek, so it goes through a temporary file.</summary>
    /// <exception cref="UnreadableException">It is too large, or is not a sound zip.</exception>
    public ZipArchive Open(Entry entry, long limit)
    {
        try
        {
            bool isOnDisk = entry is { Crc: null, Obstacle: null, Length: > 0 } && entry.Length <= limit;
            var stream = isOnDisk ? entry.Open() : Workspace.Write(CreateTemporaryFile);
            open.Push(stream);
            if (!isOnDisk)
            {
                entry.Read(bytes => Append(stream, bytes.ToArray()), limit, "large-zip");
            }

            var zip = new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true, new ZipNameEncoding());
            open.Push(zip);

            // The directory is read on first use, which is when damage shows.
            _ = zip.Entries;
            return zip;
        }
        catch (Exception error) when (entry.Describe(error) is { } why)
        {
            throw new UnreadableException(why);
        }
    }

    public void Dispose()
    {
        while (open.TryPop(out var item))
        {
            item.Dispose();
        }
    }

    private static FileStream CreateTemporaryFile() =>
        File.Create(Path.GetTempFileName(), bufferSize: 1, FileOptions.DeleteOnClose);

    // A full disk is our trouble, and not damage to the zip.
    private static void Append(Stream file, byte[] bytes) => Workspace.Write(() => file.Write(bytes));
}
