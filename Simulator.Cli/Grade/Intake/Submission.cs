using System.Text;
using System.Text.RegularExpressions;
using PagingSim.Checker.Building;

namespace PagingSim.Cli.Grade.Intake;

/// <summary>A source or a header.</summary>
/// <param name="Origin">Where it was in the submission.</param>
/// <param name="Path">Where it is written for the compiler.</param>
/// <param name="Contents">Its bytes.</param>
internal sealed partial record SourceFile(ImmutableArray<string> Origin, string Path, byte[] Contents)
{
    public string Name => Origin[^1];

    public string Folder => System.IO.Path.GetDirectoryName(Path) ?? "";

    public bool IsHeader => SourceText.IsHeader(Name);

    public string Text => Encoding.UTF8.GetString(SourceText.Narrow(Contents));

    public bool HasMain { get; } =
        !SourceText.IsHeader(Origin[^1])
        && MainFunction().IsMatch(Encoding.UTF8.GetString(SourceText.Narrow(Contents)));

    [GeneratedRegex(@"\bmain\s*\(")]
    private static partial Regex MainFunction();
}

/// <summary>One student's unpacked work.</summary>
/// <param name="Name">Its name in the download.</param>
/// <param name="Student">The student's number, or else that name.</param>
/// <param name="Files">Its sources and headers.</param>
/// <param name="Remarks">What was odd about it.</param>
/// <param name="IsDamaged">Something in it could not be read.</param>
internal sealed record Submission(
    string Name,
    string Student,
    List<SourceFile> Files,
    List<Remark> Remarks,
    bool IsDamaged
);
