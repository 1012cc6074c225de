using System.IO.Compression;
using System.Text;

namespace PagingSim.Cli.Grade.Intake;

/// <summary>Opens zips, and keeps them open until it is disposed.</summary>
internal sealed class ZipOpener : IDisposable
{
    private readonly Stack<IDisposable> open = [];

    /// <summary>A zip inside a zip cannot seek, so it goes through a temporary file.</summary>
    /// <exception cref="UnreadableException">It is too large, or no sound zip.</exception>
    public ZipArchive Open(Entry entry, long limit)
    {
        try
        {
            bool isOnDisk = entry.Checksum is null && entry.Length is > 0 && entry.Length <= limit;
            var stream = isOnDisk
                ? entry.Open()
                : File.Create(Path.GetTempFileName(), bufferSize: 4096, FileOptions.DeleteOnClose);
            open.Push(stream);
            if (!isOnDisk)
            {
                entry.CopyTo(stream, limit, "large-zip");
            }

            var zip = OtherFormat(stream) is { } format
                ? throw new UnreadableException(new Remark("other-archive", entry.FullName, format))
                : new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true, new ZipNameEncoding());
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
