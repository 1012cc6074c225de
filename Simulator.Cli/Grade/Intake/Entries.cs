using System.IO.Compression;

namespace PagingSim.Cli.Grade.Intake;

/// <summary>Lists folders and zips alike, without what systems and editors leave in them. No link is followed.</summary>
internal static class Entries
{
    private const int TypeBits = 0xF000;
    private const int LinkType = 0xA000;

    public static IEnumerable<Entry> Of(ZipArchive zip, ImmutableArray<string> parent) =>
        from entry in zip.Entries
        let pieces = HangulComposer.Compose(entry.FullName).Split('/', '\\')
        let path = pieces
            .Where((piece, index) => piece is not ("" or "." or "..") && !(index == 0 && piece is [_, ':']))
            .ToList()
        where path.Count > 0 && !path.Exists(FileNames.IsLitter)
        let kind = ((entry.ExternalAttributes >> 16) & TypeBits) == LinkType ? EntryKind.Link
        : pieces[^1] == "" ? EntryKind.Folder
        : EntryKind.File
        select new Entry([.. parent, .. path], kind, entry.Length, entry.Open)
        {
            Checksum = entry.Crc32,
            IsEncrypted = entry.IsEncrypted,
            TriedToLeave = pieces.Contains("..") || pieces[0] is "" or [_, ':'],
        };

    public static IEnumerable<Entry> Of(DirectoryInfo folder, ImmutableArray<string> parent)
    {
        foreach (var item in folder.GetFileSystemInfos().Where(item => !FileNames.IsLitter(item.Name)))
        {
            var entry = Of(item, parent);
            foreach (var found in entry.Kind == EntryKind.Folder ? Inside(entry, item.FullName) : [entry])
            {
                yield return found;
            }
        }
    }

    // A name that is not UTF-8 is listed, but cannot be found again. Its length of 1 makes the attempt fail aloud.
    public static Entry Of(FileSystemInfo item, ImmutableArray<string> parent)
    {
        string path = item.FullName;
        return new Entry(
            parent.Add(HangulComposer.Compose(item.Name)),
            item.LinkTarget is not null ? EntryKind.Link
                : item is DirectoryInfo ? EntryKind.Folder
                : EntryKind.File,
            item is FileInfo { Exists: true } file ? file.Length : 1,
            () => File.OpenRead(path)
        );
    }

    private static List<Entry> Inside(Entry folder, string path)
    {
        try
        {
            return [folder, .. Of(new DirectoryInfo(path), folder.Path)];
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // It stands as an archive that cannot be opened, so that its submission alone is refused.
            return [new Entry(folder.Path.Add("*.zip"), EntryKind.File, 1, () => throw error)];
        }
    }
}
