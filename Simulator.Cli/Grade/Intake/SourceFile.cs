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

    /// <summary>Equal for two copies that differ only in line ends or encoding. Stored checksums are of this text.</summary>
    public string Text { get; } = Decode(SourceText.Narrow(Contents));

    /// <summary>Without comments.</summary>
    public string Code => CommentOrLiteral().Replace(Text, match => match.Value[0] == '/' ? " " : match.Value);

    public bool HasMain => !IsHeader && MainFunction().IsMatch(CommentOrLiteral().Replace(Text, " "));

    /// <summary>It defines main, which a report that mentions main() does not. The course's generator reads nothing.</summary>
    public bool IsAStudentsProgram
    {
        get
        {
            bool isAGenerator =
                FileNames.IsTheCoursesGenerator(Name)
                && !Code.Contains("fread", StringComparison.Ordinal)
                && !Code.Contains(ReportLabels.Frames, StringComparison.Ordinal);
            return !isAGenerator
                && !Text.StartsWith("%PDF", StringComparison.Ordinal)
                && MainDefinition().IsMatch(Code);
        }
    }

    public SourceFile WithContents(byte[] contents) => new(Origin, Path, contents) { Wrapper = Wrapper };

    private static string Decode(byte[] contents)
    {
        string text = KoreanText.EncodingOf(contents).GetString(contents);
        return HangulComposer.Compose(text.TrimStart('\uFEFF').ReplaceLineEndings("\n")).TrimEnd();
    }

    [GeneratedRegex(@"\bmain\s*\([^()]*\)\s*\{", RegexOptions.NonBacktracking)]
    private static partial Regex MainDefinition();

    [GeneratedRegex("""//[^\n]*|/\*(?s:.*?)\*/|"(\\.|[^"\\\n])*"|'(\\.|[^'\\\n])*'""", RegexOptions.NonBacktracking)]
    private static partial Regex CommentOrLiteral();

    [GeneratedRegex(@"\bmain\s*\(")]
    private static partial Regex MainFunction();
}
