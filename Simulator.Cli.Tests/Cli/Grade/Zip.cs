using System.IO.Compression;

namespace PagingSim.Tests.Cli.Grade;

/// <summary>Makes zips as students' machines do.</summary>
internal static class Zip
{
    public static byte[] Of(params (string Name, object Contents)[] entries) => Of(null, entries);

    /// <summary>Contents are text or bytes. Text that starts with <c>-></c> makes a link.</summary>
    public static byte[] Of(Encoding names, params (string Name, object Contents)[] entries)
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create, leaveOpen: true, names))
        {
            foreach (var (name, contents) in entries)
            {
                var entry = zip.CreateEntry(name, CompressionLevel.Fastest);
                entry.ExternalAttributes = contents is string and ['-', '>', ..]
                    ? unchecked((int)0xA1FF0000)
                    : entry.ExternalAttributes;
                using var stream = entry.Open();
                stream.Write(contents as byte[] ?? Encoding.UTF8.GetBytes(((string)contents).TrimStart('-', '>')));
            }
        }

        return bytes.ToArray();
    }

    /// <summary>Gives the first entry's data a kind of block that Deflate does not have.</summary>
    public static byte[] WithCorruptData(byte[] zip)
    {
        const int Header = 30;
        zip[Header + BitConverter.ToUInt16(zip, 26) + BitConverter.ToUInt16(zip, 28)] = 0xFF;
        return zip;
    }

    /// <summary>Flips bits at an offset into the first record of the directory.</summary>
    public static byte[] Patched(byte[] zip, int offset, byte bits)
    {
        zip[zip.AsSpan().IndexOf("PK\u0001\u0002"u8) + offset] ^= bits;
        return zip;
    }
}
