using PagingSim.Checker.Building;
using PagingSim.Cli.Grade.Intake;
using PagingSim.Generator.Model;

namespace PagingSim.Cli.Grade.Rows;

/// <summary>A file under <c>sources/</c>, by its name without folders.</summary>
/// <param name="Name">Safe on every system, and unlike the others of its version.</param>
/// <param name="Checksum">That of its stored bytes.</param>
/// <param name="Path">Where the compiler needs it, or null for beside the others.</param>
/// <param name="WasUtf16">It is stored as UTF-8 for JPlag, and checked as it was handed in.</param>
internal sealed record StoredSource(string Name, string Checksum, string? Path = null, bool WasUtf16 = false);

/// <summary>Where a row's sources lie: those that count as JPlag reads them, and all others under <c>earlier/</c>.</summary>
internal static class SourceLayout
{
    public const string Root = "sources";
    public const string Ungraded = "ungraded";

    /// <summary>Where the sources that a row shows lie, for a part's name or <see cref="Ungraded"/>.</summary>
    public static string FolderOf(string kind, string id) => $"{Root}/{kind}/{id}/";

    public static string FolderOf(Work work, PartVersion version)
    {
        if (version == work.Counting(version.Part))
        {
            return FolderOf(version.Part.Name(), work.Id);
        }

        if (version.IsFromTheStaff)
        {
            return $"{FolderOf("earlier", work.Id)}staff-{version.Turn}/{version.Part.Name()}/";
        }

        // No upload is found when two joined rows had the very same one, as only the first of those is listed.
        var first = work.FirstSubmissions.Find(submission =>
            submission.Turn == version.Turn && submission.Has(version)
        );
        string upload = first is null
            ? $"{FolderOf("earlier", work.Id)}turn-{version.Turn}"
            : EarlierFolderOf(work, first);
        return $"{upload}/{version.Part.Name()}/";
    }

    public static string FolderOfUngraded(Work work, Submission upload) =>
        upload == work.FirstSubmissions.FindLast(other => other.Ungraded.Count > 0)
            ? FolderOf(Ungraded, work.Id)
            : $"{EarlierFolderOf(work, upload)}/{Ungraded}/";

    /// <summary>Every source that a row has ever had, with its name in the folder of results.</summary>
    public static IEnumerable<(string Name, string Checksum)> FilesOf(Work work)
    {
        var folders = work
            .AllVersions.Select(version => (Folder: FolderOf(work, version), version.Sources))
            .Concat(
                work.FirstSubmissions.Select(upload =>
                    (Folder: FolderOfUngraded(work, upload), Sources: upload.Ungraded)
                )
            );
        return folders.SelectMany(item => item.Sources, (item, source) => (item.Folder + source.Name, source.Checksum));
    }

    /// <summary>Sources under names that are safe and differ, and in an encoding that JPlag reads.</summary>
    public static List<(StoredSource Source, byte[] Contents)> ForStoring(IEnumerable<SourceFile> files)
    {
        HashSet<string> taken = new(StringComparer.OrdinalIgnoreCase);
        List<(StoredSource, byte[])> stored = [];
        foreach (var file in files)
        {
            string name = FileNames.Safe(SourceText.WithoutTxt(FileNames.AsASource(file.Name)));
            string free = taken.Claim(Path.GetFileNameWithoutExtension(name), Path.GetExtension(name));
            byte[] contents = SourceText.Narrow(file.Contents);
            stored.Add(
                (new StoredSource(free, Checksum.Of(contents), file.Path, SourceText.IsUtf16(file.Contents)), contents)
            );
        }

        return stored;
    }

    private static string EarlierFolderOf(Work work, Submission submission)
    {
        string download = submission.Download is null ? "" : $"-{FileNames.Safe(submission.Download)}";
        return $"{FolderOf("earlier", work.Id)}{work.FirstSubmissions.IndexOf(submission) + 1}{download}";
    }
}
