using System.Text.RegularExpressions;
using PagingSim.Checker.Building;

namespace PagingSim.Cli.Grade.Intake;

/// <summary>A source or a header.</summary>
/// <param name="Origin">Where it was in the submission, by the names that the student gave.</param>
/// <param name="Path">Where it is written for the compiler.</param>
/// <param name="Contents">Its bytes.</param>
internal sealed partial record SourceFile(ImmutableArray<string> Origin, string Path, byte[] Contents)
{
    public string Name => Origin[^1];

    public string FullName => string.Join('/', Origin);

    public string Folder => System.IO.Path.GetDirectoryName(Path) ?? "";

    /// <summary>The name of the submission's own folder or zip, which may tell a part too.</summary>
    public string Wrapper { get; init; } = "";

    public bool IsHeader => SourceText.IsHeader(Name);

    /// <summary>Equal for two copies that differ only in line ends or encoding.</summary>
    public string Text { get; } = SavedText.Decode(Contents).TrimEnd();

    /// <summary>Without comments.</summary>
    public string Code => CommentOrLiteral().Replace(Text, match => match.Value[0] == '/' ? " " : match.Value);

    public bool HasMain => !IsHeader && MainFunction().IsMatch(CommentOrLiteral().Replace(Text, " "));

    [GeneratedRegex("""//[^\n]*|/\*(?s:.*?)\*/|"(\\.|[^"\\\n])*"|'(\\.|[^'\\\n])*'""", RegexOptions.NonBacktracking)]
    private static partial Regex CommentOrLiteral();

    [GeneratedRegex(@"\bmain\s*\(")]
    private static partial Regex MainFunction();
}

internal enum ReportKind
{
    Missing,
    Other,
    Pdf,
}

/// <summary>A file that is named as a report, and what it really is. The checksum covers its length and first bytes.</summary>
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

    /// <summary>Equal for the same upload in two downloads.</summary>
    public string Fingerprint =>
        Checksum.Of([
            Names.Submission,
            .. Files.Select(file => $"{file.FullName} {Checksum.Of(file.Contents)}"),
            .. Reports.Select(report => $"{report.Name} {report.Checksum}"),
            .. Remarks.Select(remark => remark.Key),
        ]);
}
