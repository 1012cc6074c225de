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
    private readonly List<ReportFile> reports = [];
    private readonly List<string> namedLikeReports = [];
    private readonly List<Remark> remarks = [];
    private readonly HashSet<string> paths = new(StringComparer.OrdinalIgnoreCase);
    private readonly UploadNames names;
    private readonly bool hasOneWrapper;
    private int entryCount;
    private long sourceBytes;
    private long zipBytes;
    private bool isDamaged;

    private Unpacker(Upload upload)
    {
        var wrappers = DownloadShape.ContainersOf(upload.Entries);
        names = new UploadNames(upload.Name, wrappers, Sources: [], Reports: []) { Person = upload.User?.Person };
        hasOneWrapper = DownloadShape.ContainersOf(upload.Entries.FindAll(DownloadShape.IsWork)).Count <= 1;
        if (names.Wrappers.Count == 0 && !upload.Entries.Exists(DownloadShape.IsWork))
        {
            // A loose report is all that was handed in.
            names.Wrappers.AddRange(upload.Entries.Select(entry => entry.Name));
        }
    }

    private static ReadOnlySpan<byte> PdfMark => "%PDF"u8;

    public static UploadContents Unpack(Upload upload)
    {
        var unpacker = new Unpacker(upload);
        try
        {
            unpacker.Visit(upload.Entries, depth: 0);
        }
        catch (UnreadableException error)
        {
            unpacker.files.Clear();
            unpacker.Spoil(error.Why);
        }

        return new UploadContents(
            unpacker.names,
            unpacker.files,
            unpacker.reports,
            unpacker.remarks,
            unpacker.isDamaged
        )
        {
            NamedLikeReports = unpacker.namedLikeReports,
        };
    }

    // A folder never takes a file's name.
    private static string FolderName(string name)
    {
        string safe = FileNames.Safe(name);
        return SourceText.LanguageOf(safe) is not null || SourceText.IsHeader(safe) ? $"{safe}_" : safe;
    }

    private void Spoil(Remark why)
    {
        remarks.Add(why);
        isDamaged = true;
    }

    private void Visit(List<Entry> entries, int depth)
    {
        // The submission's own folder or zip is not counted.
        entryCount += entries.Count;
        if (entryCount > MostEntries + 1)
        {
            throw UnreadableException.OverLimit("many-entries");
        }

        foreach (var entry in entries.OrderBy(entry => entry.FullName, StringComparer.Ordinal))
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
        bool isASource = entry.IsASource();
        NoteNames(entry, isASource);
        switch (entry.Kind)
        {
            case EntryKind.Link when entry.Path.Length == 1:
                Spoil(new Remark("link", entry.FullName));
                break;
            case EntryKind.Link:
                remarks.Add(new Remark("link", entry.FullName));
                break;
            case EntryKind.Folder when entry.Obstacle is { } obstacle:
                Spoil(obstacle);
                break;
            case EntryKind.File when isASource || SourceText.IsHeader(entry.Name):
                Read(entry);
                break;
            case EntryKind.File when FileNames.IsZip(entry.Name):
                Open(entry, depth + 1);
                break;
            case EntryKind.File when FileNames.OtherArchive(entry.Name) is { } format:
                Spoil(new Remark("other-archive", entry.FullName, format));
                break;
        }

        if (
            entry.Kind == EntryKind.File
            && (FileNames.IsReport(entry.Name) || entry.ReadStart(PdfMark.Length).SequenceEqual(PdfMark))
        )
        {
            ReadReport(entry);
        }
    }

    private void NoteNames(Entry entry, bool isASource)
    {
        if (isASource)
        {
            names.Wrappers.AddRange(entry.Path[..^1]);
            names.Sources.Add(entry.Name);
        }
        else if (FileNames.IsArchive(entry.Name))
        {
            names.Wrappers.AddRange(entry.Path);
        }
        else if (entry.Kind == EntryKind.File && FileNames.MayBeAReport(entry.Name))
        {
            namedLikeReports.Add(entry.Name);
        }
    }

    private void ReadReport(Entry entry)
    {
        byte[] start = entry.ReadStart();
        var kind = start.StartsWith(PdfMark) ? ReportKind.Pdf : ReportKind.Other;
        if (FileNames.IsPdf(entry.Name) && kind != ReportKind.Pdf)
        {
            remarks.Add(Remark.Routine("not-a-pdf", entry.Name));
            kind = entry.Length == 0 ? ReportKind.Missing : kind;
        }

        names.Reports.Add(entry.Name);
        reports.Add(new ReportFile(entry.Name, kind, $"{entry.Length}-{Checksum.Of(start)}"));
    }

    private void Open(Entry entry, int depth)
    {
        if (depth > DeepestZip)
        {
            throw UnreadableException.OverLimit("deep", entry.FullName);
        }

        zipBytes += Math.Min(entry.Length, LargestZip);
        if (zipBytes > (long)MostZipMebibytes * Limits.Mebibyte)
        {
            throw UnreadableException.OverLimit("large-total", MostZipMebibytes);
        }

        using var zips = new ZipOpener();
        var zip = zips.Open(entry, LargestZip);
        if (zip.Entries.Count > MostEntries)
        {
            throw UnreadableException.OverLimit("many-entries");
        }

        Visit(EntryLister.List(zip, entry.Path), depth);
    }

    private void Read(Entry entry)
    {
        if (entry.TriedToLeave)
        {
            remarks.Add(Remark.Routine("outside", entry.Name));
        }

        using var contents = new MemoryStream();
        entry.Read(contents.Write, Limits.Mebibyte, "large-source");
        sourceBytes += contents.Length;
        if (sourceBytes > MostSourceMebibytes * Limits.Mebibyte)
        {
            throw UnreadableException.OverLimit("large-total", MostSourceMebibytes);
        }

        // The submission's own name is left out of every message, unless it tells two of its zips apart.
        bool isWrapped = entry.Path.Length > 1;
        var origin = isWrapped && hasOneWrapper ? entry.Path[1..] : entry.Path;

        string folder = string.Concat(origin[..^1].TakeLast(MostFolders).Select(name => $"{FolderName(name)}/"));
        string name = FileNames.AsASource(FileNames.Storable(origin[^1]));
        string path = paths.Add(folder + name) ? folder + name : $"{folder}~{files.Count}/{name}";
        files.Add(new SourceFile(origin, path, contents.ToArray()) { Wrapper = isWrapped ? entry.Path[0] : "" });
    }
}
