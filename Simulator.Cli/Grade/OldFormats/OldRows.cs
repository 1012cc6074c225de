using System.Text;
using System.Text.RegularExpressions;
using PagingSim.Cli.Grade.Checking;
using PagingSim.Cli.Grade.Intake;
using PagingSim.Cli.Grade.Rows;
using PagingSim.Cli.Grade.Storing;
using PagingSim.Cli.Wording;
using PagingSim.Generator.Model;

namespace PagingSim.Cli.Grade.OldFormats;

/// <summary>A row as formats 1 and 2 have it: one submission, which a late one replaced whole.</summary>
internal sealed record OldRow(
    string Id,
    string Student,
    string Submission,
    IReadOnlyList<Score> Marks,
    IReadOnlyList<RowNote> Notes,
    ReportKind? Report
);

/// <summary>Turns such rows into those of format 3, with one delivery each. What their record lacks is taken from their files.</summary>
/// <param name="results">The folder that they are in.</param>
/// <param name="checksums">The files that were written for them.</param>
internal sealed partial class OldRows(ResultFolder results, IReadOnlyDictionary<string, string> checksums)
{
    private const string KoreanPartHeading = "\n== 과제 3-";

    public RunRecord AddTo(RunRecord record, IReadOnlyList<OldRow> rows)
    {
        var names = rows.SelectMany(row => row.Submission.Split(Upload.BetweenNames));
        var site = new SiteDetector(Chosen: null, Earlier: null, record.Roster).Detect(names);
        bool isKorean = rows.Any(row => FeedbackOf(row).Contains(KoreanPartHeading, StringComparison.Ordinal));
        record = record with
        {
            Site = site,
            Language = record.Language ?? (isKorean ? Phrasebook.Korean : Phrasebook.English).Language,
            Checksums = checksums,
        };
        var histories = rows.Select(row => new OldHistory(row.Id, [ToDelivery(row, site)])).ToList();
        return ThirdFormat.AddTo(record, histories, results);
    }

    private static RowNote WithItsPart(RowNote note)
    {
        var named = Enum.GetValues<Part>()
            .Where(part => note.English.Contains($"part {part.Name()}", StringComparison.Ordinal));
        return named.ToList() is [var only] ? note with { Part = only } : note;
    }

    // These came first in a row's notes, and still do.
    private static bool IsAboutTheSender(RowNote note) =>
        note.English.Contains("student number", StringComparison.Ordinal) && note.Part is null;

    private OldDelivery ToDelivery(OldRow row, Site site)
    {
        var notes = row.Notes.Select(WithItsPart).ToList();
        var onTheSender = notes.TakeWhile(IsAboutTheSender).ToList();
        var user = SiteName.Parse(row.Submission.Split(Upload.BetweenNames)[0], site)?.User;
        string? number = StudentNumbers.IsOne(row.Student) ? row.Student : null;
        var sender = new Sender(row.Submission, user, number, onTheSender);

        // The heading of the whole file comes first.
        string[] sections = PartHeading().Split(FeedbackOf(row));
        OldPart ResultOf(Part part) =>
            new(
                row.Marks[(int)part],
                sections.ElementAtOrDefault(1 + (int)part) ?? "",
                SourcesOf(part.Name(), row),
                Download: ""
            );
        return new OldDelivery(
            Download: "",
            sender,
            [.. Enum.GetValues<Part>().Select(ResultOf)],
            SourcesOf(SourceLayout.Ungraded, row),
            notes[onTheSender.Count..],
            Pdfs: [],
            Fingerprint: "",
            OtherLimits: "",
            row.Report
        );
    }

    private string FeedbackOf(OldRow row) => Encoding.UTF8.GetString(results.Read(FeedbackFile.NameOf(row.Id)) ?? []);

    private List<StoredSource> SourcesOf(string kind, OldRow row)
    {
        string folder = SourceLayout.FolderOf(kind, row.Id);
        return
        [
            .. checksums
                .Where(file => file.Key.StartsWith(folder, StringComparison.Ordinal))
                .Select(file => new StoredSource(
                    file.Key[folder.Length..],
                    file.Value == "" ? Checksum.Of(results.Read(file.Key)) : file.Value
                )),
        ];
    }

    [GeneratedRegex(@"\r?\n\r?\n== \w+ 3-[12] ==\r?\n")]
    private static partial Regex PartHeading();
}
