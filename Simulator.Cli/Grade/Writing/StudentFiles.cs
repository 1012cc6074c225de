using System.Text;
using PagingSim.Checker.Building;
using PagingSim.Cli.Grade.Intake;
using PagingSim.Cli.Grade.Marking;
using PagingSim.Cli.Wording;
using PagingSim.Generator.Model;
using PagingSim.Shell.Text;

namespace PagingSim.Cli.Grade.Writing;

/// <summary>The files of one submission: its feedback, and its sources as JPlag reads them.</summary>
internal static class StudentFiles
{
    public static string FeedbackName(string id) => $"{ResultFolder.Feedback}/{id}.txt";

    public static IEnumerable<(string Name, byte[] Contents)> Of(Row row, Marked[] parts, Phrasebook book)
    {
        string[] lines =
        [
            book.Say("feedback.heading", SafeText.Escape(row.Student), SafeText.Escape(row.Submission)),
            .. row.Remarks.Select(remark => $"{book.Say("note")} {remark.Say(book)}").Distinct(),
            .. Enum.GetValues<Part>()
                .SelectMany<Part, string>(part =>
                    ["", book.Say("feedback.part", part.Name()), parts[(int)part].Feedback.TrimEnd('\n')]
                ),
        ];

        // With the mark, a browser and Notepad both read it as UTF-8.
        yield return (
            FeedbackName(row.Id),
            [.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(string.Join('\n', lines) + "\n")]
        );
        foreach (var part in Enum.GetValues<Part>())
        {
            HashSet<string> taken = new(StringComparer.OrdinalIgnoreCase);
            foreach (var file in parts[(int)part].Files)
            {
                string name = Path.GetFileName(
                    file.Path.EndsWith(".txt", StringComparison.OrdinalIgnoreCase)
                        ? file.Path[..^".txt".Length]
                        : file.Path
                );
                yield return (
                    $"{ResultFolder.Sources}/{part.Name()}/{row.Id}/{taken.Claim(Path.GetFileNameWithoutExtension(name), Path.GetExtension(name))}",
                    SourceText.Narrow(file.Contents)
                );
            }
        }
    }
}
