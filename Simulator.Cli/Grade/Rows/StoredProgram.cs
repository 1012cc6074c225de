using PagingSim.Checker.Building;
using PagingSim.Cli.Grade.Checking;
using PagingSim.Cli.Grade.Intake;

namespace PagingSim.Cli.Grade.Rows;

/// <summary>A source that a row holds, followed by the files that it may need. <c>settle --use</c> can make it count.</summary>
internal sealed record StoredProgram(string Folder, IReadOnlyList<StoredSource> Sources)
{
    private const int LengthOfAnId = 8;

    /// <summary>The commands that we print have this in place of a path, since a decision moves the row's files.</summary>
    public string Id => Checksum.Of(Sources.Select(source => source.Checksum))[..LengthOfAnId];

    public string Path => Folder + Sources[0].Name;

    public static IEnumerable<StoredProgram> AllOf(Work work) =>
        work.AllVersions.SelectMany(version => Of(work, version)).Concat(UngradedOf(work));

    /// <summary>An ambiguous version has several.</summary>
    public static IEnumerable<StoredProgram> Of(Work work, PartVersion version)
    {
        bool isAmbiguous = version.Result.Score.Standing == Standing.Ambiguous;
        var mains = isAmbiguous ? version.Sources : version.Sources.Take(1);
        return Each(mains, SourceLayout.FolderOf(work, version), version.Sources);
    }

    public static IEnumerable<StoredProgram> UngradedOf(Work work) =>
        work.FirstSubmissions.SelectMany(upload =>
            Each(upload.Ungraded, SourceLayout.FolderOfUngraded(work, upload), work.SourcesOf(upload))
        );

    private static IEnumerable<StoredProgram> Each(
        IEnumerable<StoredSource> mains,
        string folder,
        IEnumerable<StoredSource> files
    ) =>
        from main in mains
        where !SourceText.IsHeader(main.Name)
        select new StoredProgram(folder, [.. files.Prepend(main).Distinct()]);
}
