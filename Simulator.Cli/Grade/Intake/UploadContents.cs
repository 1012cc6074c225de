namespace PagingSim.Cli.Grade.Intake;

internal enum ReportKind
{
    Missing,
    Other,
    Pdf,
}

/// <summary>A document, and what it really is. The checksum covers its length and first bytes.</summary>
internal sealed record ReportFile(string Name, ReportKind Kind, string Checksum);

/// <summary>One student's unpacked work. It is damaged when something in it could not be read.</summary>
internal sealed record UploadContents(
    UploadNames Names,
    List<SourceFile> Files,
    List<ReportFile> Reports,
    List<Remark> Remarks,
    bool IsDamaged
)
{
    /// <summary>Also pictures and empty files.</summary>
    public List<string> NamedLikeReports { get; init; } = [];

    /// <summary>Null when there may be one in what could not be read.</summary>
    public ReportKind? Report
    {
        get
        {
            if (Reports.Exists(report => report.Kind == ReportKind.Pdf))
            {
                return ReportKind.Pdf;
            }

            if (Reports.Exists(report => report.Kind == ReportKind.Other))
            {
                return ReportKind.Other;
            }

            return IsDamaged ? null : ReportKind.Missing;
        }
    }

    /// <summary>The different documents. A .hwp with the name of a PDF is what that PDF was made from.</summary>
    public List<ReportFile> Documents
    {
        get
        {
            var distinct = Reports
                .Where(report => report.Kind != ReportKind.Missing)
                .DistinctBy(report => report.Checksum)
                .ToList();
            var pdfs = distinct.FindAll(report => report.Kind == ReportKind.Pdf);
            static string Stem(ReportFile report) => Path.GetFileNameWithoutExtension(report.Name);
            return
            [
                .. pdfs,
                .. distinct.ExceptBy(Reports.Where(report => report.Kind == ReportKind.Pdf).Select(Stem), Stem),
            ];
        }
    }

    /// <summary>Equal for the same upload in two downloads, as long as it has this name in both.</summary>
    public string FingerprintAs(string name) => Checksum.Of([name, .. Inventory]);

    private List<string> Inventory { get; } =
    [
        .. Files.Select(file => $"{file.FullName} {Checksum.Of(file.Contents)}"),
        .. Reports.Select(report => $"{report.Name} {report.Checksum}"),
        .. Remarks.Select(remark => remark.Key),
    ];
}
