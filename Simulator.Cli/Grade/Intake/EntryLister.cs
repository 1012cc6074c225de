using System.IO.Compression;

namespace PagingSim.Cli.Grade.Intake;

/// <summary>Lists folders and zips alike, without what systems and editors leave in them. No link is followed.</summary>
internal static class EntryLister
{
    public const string BadNameKey = "bad-name";

    private const int TypeBits = 0xF000;
    private const int LinkType = 0xA000;

    public static List<Entry> List(ZipArchive zip, ImmutableArray<string> parent) =>
        [.. zip.Entries.Select(entry => Describe(entry, parent)).OfType<Entry>()];

    public static List<Entry> List(DirectoryInfo folder, ImmutableArray<string> parent)
    {
        List<Entry> entries = [];
        foreach (var item in folder.GetFileSystemInfos().Where(item => !FileNames.IsLitter(item.Name)))
        {
            var entry = Describe(item, parent);
            entries.AddRange(
                entry is { Kind: EntryKind.Folder, Obstacle: null } ? WithContents(entry, item.FullName) : [entry]
            );
        }

        return entries;
    }

    public static Entry Describe(FileSystemInfo item, ImmutableArray<string> parent)
    {
        string path = item.FullName;
        var kind = item switch
        {
            { LinkTarget: not null } => EntryKind.Link,
            DirectoryInfo => EntryKind.Folder,
            _ => EntryKind.File,
        };
        long length = kind == EntryKind.File && item is FileInfo { Exists: true } file ? file.Length : 0;
        var entry = new Entry(parent.Add(HangulComposer.Compose(item.Name)), kind, length, () => File.OpenRead(path));

        // A name that is not UTF-8 is listed, but cannot be found again.
        bool hasABadName = item.Name.Contains('\uFFFD') && !Path.Exists(path);
        return entry with { Obstacle = hasABadName ? new Remark(BadNameKey, entry.FullName) : null };
    }

    private static Entry? Describe(ZipArchiveEntry stored, ImmutableArray<string> parent)
    {
        string[] pieces = HangulComposer.Compose(stored.FullName).Split('/', '\\');
        bool isAbsolute = pieces[0] is "" or [_, ':'];
        var path = pieces.Skip(isAbsolute ? 1 : 0).Where(piece => piece is not ("" or "." or "..")).ToList();
        if (path.Count == 0 || path.Exists(FileNames.IsLitter))
        {
            return null;
        }

        var kind = pieces[^1] == "" ? EntryKind.Folder : EntryKind.File;
        bool isLink = ((stored.ExternalAttributes >> 16) & TypeBits) == LinkType;
        var entry = new Entry([.. parent, .. path], isLink ? EntryKind.Link : kind, stored.Length, stored.Open)
        {
            Crc = stored.Crc32,
            StoredLength = stored.CompressedLength,
            TriedToLeave = isAbsolute || pieces.Contains(".."),
        };
        bool isEncrypted = stored.IsEncrypted && kind == EntryKind.File;
        return entry with { Obstacle = isEncrypted ? new Remark("encrypted", entry.FullName) : null };
    }

    private static List<Entry> WithContents(Entry folder, string path)
    {
        try
        {
            return [folder, .. List(new DirectoryInfo(path), folder.Path)];
        }
        catch (Exception error) when (folder.Describe(error) is { } why)
        {
            // Only its own submission is refused.
            return [folder with { Obstacle = why }];
        }
    }
}
