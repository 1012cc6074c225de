using System.Text;
using PagingSim.Checker.Building;
using PagingSim.Cli.Grade.Intake;
using PagingSim.Cli.Grade.Rows;
using PagingSim.Cli.Wording;
using PagingSim.Generator.Model;
using PagingSim.Shell.Text;

namespace PagingSim.Cli.Grade.Storing;

/// <summary>The files of one row: its feedback, the sources that it shows as JPlag reads them, and all its earlier ones.</summary>
internal static class StudentFiles
{
    public const string Ungraded = "ungraded";

    private const string Earlier = "earlier";

    public static string FeedbackName(string id) => $"{ResultNames.Feedback}/{id}.txt";

    /// <summary>Where the sources that a row shows lie, for a part's name or <see cref="Ungraded"/>.</summary>
    public static string FolderOf(string kind, string id) => $"{ResultNames.Sources}/{kind}/{id}/";

    public static byte[] Feedback(Row row, Phrasebook book)
    {
        List<string> lines =
        [
            book.Say("feedback.heading", SafeText.Escape(row.Student), SafeText.Escape(row.Submission)),
        ];
        lines.AddRange(row.Notes.Select(note => $"{book.Say("note")} {note.In(book)}"));
        foreach (var (part, result) in Enum.GetValues<Part>().Zip(row.Parts))
        {
            lines.AddRange("", book.Say("feedback.part", part.Name()), result.Feedback.TrimEnd('\n'));
        }

        // With the mark, a browser and Notepad both read it as UTF-8.
        return [.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(string.Join('\n', lines) + "\n")];
    }

    /// <summary>Sources under names that are safe and differ, and in an encoding that JPlag reads.</summary>
    public static List<(StoredSource Source, byte[] Contents)> ForStoring(IEnumerable<SourceFile> files)
    {
        HashSet<string> taken = new(StringComparer.OrdinalIgnoreCase);
        List<(StoredSource, byte[])> stored = [];
        foreach (var file in files)
        {
            string name = FileNames.Safe(SourceText.WithoutTxt(file.Name));
            string free = taken.Claim(Path.GetFileNameWithoutExtension(name), Path.GetExtension(name));
            byte[] contents = SourceText.Narrow(file.Contents);
            stored.Add((new StoredSource(free, Checksum.Of(contents)), contents));
        }

        return stored;
    }

    /// <summary>Every source that a row has ever had, with its name in the folder of results.</summary>
    public static IEnumerable<(string Name, string Checksum)> SourcesOf(History history)
    {
        var withUngraded = history.Deliveries.LastOrDefault(delivery => delivery.Ungraded.Count > 0);
        foreach (var (index, delivery) in history.Deliveries.Index())
        {
            string download = delivery.Download == "" ? "" : $"-{FileNames.Safe(delivery.Download)}";
            string earlier = $"{FolderOf(Earlier, history.Id)}{index + 1}{download}";
            var groups = Enum.GetValues<Part>()
                .Select(part =>
                    (Kind: part.Name(), delivery.Parts[(int)part]?.Sources, Shown: (Delivery?)history.Shown(part).From)
                )
                .Append((Ungraded, delivery.Ungraded, withUngraded));
            foreach (var (kind, sources, shown) in groups)
            {
                string folder = ReferenceEquals(shown, delivery) ? FolderOf(kind, history.Id) : $"{earlier}/{kind}/";
                foreach (var source in sources ?? [])
                {
                    yield return (folder + source.Name, source.Checksum);
                }
            }
        }
    }
}
