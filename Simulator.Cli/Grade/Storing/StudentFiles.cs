using System.Text;
using PagingSim.Checker.Building;
using PagingSim.Cli.Grade.Intake;
using PagingSim.Cli.Grade.Marking;
using PagingSim.Cli.Wording;
using PagingSim.Generator.Model;
using PagingSim.Shell.Text;

namespace PagingSim.Cli.Grade.Storing;

/// <summary>The files of one submission: its feedback, and its sources as JPlag reads them.</summary>
internal static class StudentFiles
{
    private const string Ungraded = "ungraded";

    public static string FeedbackName(string id) => $"{ResultFolder.Feedback}/{id}.txt";

    /// <summary>The id of the row that a file belongs to, or null for one of the whole class.</summary>
    public static string? OwnerOf(string name) =>
        name.Split('/') switch
        {
            [ResultFolder.Feedback, var file] => Path.GetFileNameWithoutExtension(file),
            [ResultFolder.Sources, _, var id, _] => id,
            _ => null,
        };

    public static IEnumerable<(string Name, byte[] Contents)> Of(
        string id,
        Row row,
        GradedSubmission graded,
        Phrasebook book
    )
    {
        List<string> lines =
        [
            book.Say("feedback.heading", SafeText.Escape(row.Student), SafeText.Escape(row.Submission)),
        ];
        lines.AddRange(row.Notes.Select(note => $"{book.Say("note")} {note.In(book)}"));
        List<(string, byte[])> files = [.. ForJPlag($"{Ungraded}/{id}", graded.Ungraded)];
        foreach (var (part, marked) in Enum.GetValues<Part>().Zip(graded.Parts))
        {
            lines.AddRange("", book.Say("feedback.part", part.Name()), marked.Feedback.TrimEnd('\n'));
            files.AddRange(ForJPlag($"{part.Name()}/{id}", marked.Files));
        }

        // With the mark, a browser and Notepad both read it as UTF-8.
        files.Add(
            (FeedbackName(id), [.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(string.Join('\n', lines) + "\n")])
        );
        return files;
    }

    private static IEnumerable<(string, byte[])> ForJPlag(string folder, IEnumerable<SourceFile> files)
    {
        HashSet<string> taken = new(StringComparer.OrdinalIgnoreCase);
        foreach (var file in files)
        {
            string name = FileNames.Safe(SourceText.WithoutTxt(file.Name));
            string free = taken.Claim(Path.GetFileNameWithoutExtension(name), Path.GetExtension(name));
            yield return ($"{ResultFolder.Sources}/{folder}/{free}", SourceText.Narrow(file.Contents));
        }
    }
}
