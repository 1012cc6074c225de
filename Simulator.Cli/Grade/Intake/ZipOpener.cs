using System.IO.Compression;
using System.Text;
using PagingSim.Checker.Running;

namespace PagingSim.Cli.Grade.Intake;

/// <summary>Opens zips, and keeps them open until it is disposed.</summary>
internal sealed class ZipOpener : IDisposable
{
    private const int MostStrayBytes = 1024 * 1024;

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

            if (OtherFormat(stream) is { } format)
            {
                throw new UnreadableException(new Remark("other-archive", entry.FullName, format));
            }

            try
            {
                return ReadDirectory(stream);
            }
            catch (InvalidDataException) when (CountStrayBytes(stream) is > 0 and int stray)
            {
                // Its offsets count from its own start. unzip forgives that, and .NET does not.
                var trimmed = Workspace.Write(CreateTemporaryFile);
                open.Push(trimmed);
                stream.Position = stray;
                Workspace.Write(() => stream.CopyTo(trimmed));
                return ReadDirectory(trimmed);
            }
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

    private static int CountStrayBytes(Stream stream)
    {
        byte[] start = new byte[MostStrayBytes];
        stream.Position = 0;
        int length = stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
        return start.AsSpan(0, length).IndexOf("PK\u0003\u0004"u8);
    }

    private ZipArchive ReadDirectory(Stream stream)
    {
        var zip = new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true, new ZipNameEncoding());
        open.Push(zip);

        // The directory is read on first use, which is when damage shows.
        _ = zip.Entries;
        return zip;
    }

    // A full disk is our trouble, and not damage to the zip.
    private static void Append(Stream file, byte[] bytes) => Workspace.Write(() => file.Write(bytes));

    // Renaming an archive to .zip is a common way to get it past an upload form.
    private static string? OtherFormat(Stream stream)
    {
        byte[] start = new byte[4];
        stream.Position = 0;
        stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
        return Encoding.Latin1.GetString(start) switch
        {
            ['7', 'z', ..] => ".7z",
            "Rar!" => ".rar",
            "EGGA" => ".egg",
            ['A', 'L', 'Z', _] => ".alz",
            ['\u001F', '\u008B', ..] => ".gz",
            _ => null,
        };
    }
}
