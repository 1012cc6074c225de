using PagingSim.Checker.Building;
using PagingSim.Checker.Running;

namespace PagingSim.Cli.Grade.Intake;

/// <summary>Reads the sources and headers of one submission into memory, within its limits.</summary>
internal sealed class Unpacker
{
    public const long LargestZip = 256L * Limits.Mebibyte;

    private const int MostEntries = 10_000;
    private const int DeepestZip = 3;
    private const int MostFolders = 8;
    private const int MostSourceMebibytes = 64;
    private const int MostZipMebibytes = 1024;

    private readonly List<SourceFile> files = [];
    private readonly List<Remark> remarks = [];
    private readonly List<string> zipNames = [];
    private readonly HashSet<string> paths = new(StringComparer.OrdinalIgnoreCase);
    private int entryCount;
    private long sourceBytes;
    private long zipBytes;
    private bool isDamaged;

    public static Submission Unpack(Upload upload)
    {
        var unpacker = new Unpacker();
        try
        {
            unpacker.Visit(upload.Entries, depth: 0);
        }
        catch (UnreadableException error)
        {
            unpacker.files.Clear();
            unpacker.Spoil(error.Why);
        }

        string student = unpacker.FindStudent(upload);
        return new Submission(upload.Name, student, unpacker.files, unpacker.remarks, unpacker.isDamaged);
    }

    private static UnreadableException OverLimit(string key, params object[] values) =>
        new(new Remark(key, values), isOverLimit: true);

    private string FindStudent(Upload upload)
    {
        var numbers = files
            .Where(file => !file.IsHeader)
            .Select(file => FileNames.StudentIn(file.Name))
            .OfType<string>()
            .Distinct()
            .ToList();
        var outer = zipNames.Append(upload.Entries[0].Path[0]).Select(FileNames.StudentIn).OfType<string>().ToList();
        remarks.AddRange(numbers.Count > 1 ? [new Remark("several-students", string.Join(", ", numbers))] : []);
        return numbers.Intersect(outer).Concat(numbers).Concat(outer).FirstOrDefault(upload.Name);
    }

    private void Spoil(Remark why)
    {
        remarks.Add(why);
        isDamaged = true;
    }

    private void Visit(List<Entry> entries, int depth)
    {
        foreach (
            var entry in (entryCount += entries.Count) > MostEntries + 1
                ? throw OverLimit("many-entries")
                : entries.OrderBy(entry => entry.FullName, StringComparer.Ordinal)
        )
        {
            try
            {
                Visit(entry, depth);
            }
            catch (UnreadableException error) when (!error.IsOverLimit)
            {
                Spoil(error.Why);
            }
        }
    }

    private void Visit(Entry entry, int depth)
    {
        bool isText = FileNames.IsSource(entry.Name) || SourceText.IsHeader(entry.Name);
        remarks.AddRange(entry.TriedToLeave && isText ? [new Remark("outside", entry.Name)] : []);
        switch (entry.Kind)
        {
            case EntryKind.Link when entry.Path.Length == 1:
                Spoil(new Remark("link", entry.FullName));
                break;
            case EntryKind.Link:
                remarks.Add(new Remark("link", entry.FullName));
                break;
            case EntryKind.File when isText:
                Read(entry);
                break;
            case EntryKind.File when FileNames.IsZip(entry.Name):
                Open(entry, depth + 1);
                break;
            case EntryKind.File when FileNames.OtherArchive(entry.Name) is { } format:
                Spoil(new Remark("other-archive", entry.FullName, format));
                break;
        }
    }

    private void Open(Entry entry, int depth)
    {
        using var zips = new ZipOpener();
        zipNames.Add(entry.Name);
        var zip =
            depth > DeepestZip ? throw OverLimit("deep", entry.FullName)
            : (zipBytes += Math.Min(entry.Length, LargestZip)) > (long)MostZipMebibytes * Limits.Mebibyte
                ? throw OverLimit("large-total", MostZipMebibytes)
            : zips.Open(entry, LargestZip);
        Visit(
            zip.Entries.Count > MostEntries ? throw OverLimit("many-entries") : [.. Entries.Of(zip, entry.Path)],
            depth
        );
    }

    private void Read(Entry entry)
    {
        using var contents = new MemoryStream();
        entry.CopyTo(contents, Limits.Mebibyte, "large-source");
        if ((sourceBytes += contents.Length) > MostSourceMebibytes * Limits.Mebibyte)
        {
            throw OverLimit("large-total", MostSourceMebibytes);
        }

        // The submission's own name is left out of every message, and a folder never takes a file's name.
        var origin = entry.Path.Length > 1 ? entry.Path[1..] : entry.Path;
        var folders = origin[..^1]
            .TakeLast(MostFolders)
            .Select(FileNames.Safe)
            .Select(name => SourceText.LanguageOf(name) is not null || SourceText.IsHeader(name) ? $"{name}_" : name);
        string name = FileNames.Safe(entry.Name),
            folder = string.Concat(folders.Select(piece => $"{piece}/"));
        files.Add(
            new SourceFile(
                origin,
                paths.Add(folder + name) ? folder + name : $"{folder}~{files.Count}/{name}",
                contents.ToArray()
            )
        );
    }
}
