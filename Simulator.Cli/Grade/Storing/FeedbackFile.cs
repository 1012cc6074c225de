using System.Text;
using PagingSim.Cli.Grade.Rows;
using PagingSim.Cli.Wording;
using PagingSim.Generator.Model;
using PagingSim.Shell.Text;

namespace PagingSim.Cli.Grade.Storing;

/// <summary>The file that is sent to a student.</summary>
internal static class FeedbackFile
{
    public static string NameOf(string id) => $"{ResultNames.Feedback}/{id}.txt";

    public static byte[] Write(Row row, Phrasebook book)
    {
        List<string> lines =
        [
            book.Say("feedback.heading", SafeText.Escape(row.Student), SafeText.Escape(row.Submission)),
        ];
        lines.AddRange(row.OwnNotes.Select(note => $"{book.Say("note")} {note.In(book)}"));
        foreach (var (part, version, score) in Enum.GetValues<Part>().Zip(row.Parts, row.Scores))
        {
            string feedback = version?.Result.Feedback ?? book.Say(Phrasebook.Key("feedback", score.Standing));
            lines.AddRange("", book.Say("feedback.part", part.Name()), feedback.TrimEnd('\n'));
        }

        // With the mark, a browser and Notepad both read it as UTF-8.
        return [.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(string.Join('\n', lines) + "\n")];
    }
}
