using System.Text.Json.Serialization;
using System.Text.RegularExpressions;
using PagingSim.Cli.Grade.Checking;
using PagingSim.Cli.Grade.Intake;
using PagingSim.Cli.Grade.Rows;
using PagingSim.Cli.Grade.Storing;

namespace PagingSim.Cli.Grade.OldFormats;

/// <summary>A row as format 3 has it. <see cref="OldRows"/> brings formats 1 and 2 into this form too.</summary>
internal sealed record OldHistory(string Id, IReadOnlyList<OldDelivery> Deliveries, string? MarksWhenGraded = null);

/// <summary>An upload together with its results. A part is null where its source is one that the row had already.</summary>
internal sealed record OldDelivery(
    string Download,
    Sender Sender,
    IReadOnlyList<OldPart?> Parts,
    IReadOnlyList<StoredSource> Ungraded,
    IReadOnlyList<RowNote> Notes,
    IReadOnlyList<ReportFile> Pdfs,
    string Fingerprint,
    string OtherLimits,
    ReportKind? Report = null
);

internal sealed record OldPart(
    [property: JsonPropertyName("mark")] Score Score,
    string Feedback,
    IReadOnlyList<StoredSource> Sources,
    string Download
);

/// <summary>Brings a row of format 3 into format 4, so that it shows what it showed.</summary>
/// <param name="stored">Its sources, from which each version's checksum is worked out.</param>
/// <param name="downloads">The names of the class's downloads, in their order.</param>
internal sealed partial class ThirdFormat(StoredSources stored, List<string> downloads)
{
    public static RunRecord AddTo(RunRecord record, IReadOnlyList<OldHistory> rows, ResultFolder results)
    {
        var stored = new StoredSources(results, record.Checksums.Select(file => (file.Key, file.Value)));
        var format = new ThirdFormat(stored, [.. record.Downloads.Select(download => download.Name)]);
        record = record with { Histories = [.. rows.Select(format.Convert)] };
        return FourthFormat.Upgrade(record, [.. rows.Select(ExtrasOf)], results);
    }

    // A row's files are named after the number that it showed.
    private static OldExtras ExtrasOf(OldHistory old)
    {
        var numbers = old.Deliveries.Select(delivery => delivery.Sender.Number);
        string? shown = numbers.FirstOrDefault(number => number == old.Id.Split('~')[0]);
        return new OldExtras(new OldDecisions(Cleared: []), new OldMarks(old.MarksWhenGraded), shown);
    }

    private History Convert(OldHistory old)
    {
        List<Submission> submissions = [];
        List<PartVersion> versions = [];
        List<ReportVersion> reports = [];
        foreach (var delivery in old.Deliveries)
        {
            int turn = 1 + Math.Max(submissions.LastOrDefault()?.Turn ?? 0, downloads.IndexOf(delivery.Download));
            var parts = Enum.GetValues<Part>().Select(part => AddVersion(versions, delivery, part, turn)).ToList();
            AddReport(reports, delivery, turn);

            // If Kim handed in A, B and A, format 3 has A twice, and only the second is in use.
            submissions = submissions.ConvertAll(earlier =>
                earlier.Fingerprint == delivery.Fingerprint ? earlier with { Fingerprint = "" } : earlier
            );
            var notes = delivery.Notes.Where(note => !IsOfAResult(note)).ToList();
            submissions.Add(
                new Submission(
                    turn,
                    delivery.Download,
                    delivery.Sender,
                    delivery.Fingerprint,
                    parts,
                    delivery.Ungraded,
                    notes,
                    delivery.Report
                )
                {
                    IsDamaged = delivery.Parts.Any(part => part?.Score.Standing == Standing.Unreadable),
                }
            );
        }

        return History.Of(submissions) with
        {
            Id = old.Id,
            Versions = versions,
            Reports = reports,
        };
    }

    private static bool IsOfAResult(RowNote note) => NoteOfAResult().IsMatch(note.English);

    private static void AddReport(List<ReportVersion> reports, OldDelivery delivery, int turn)
    {
        if (delivery.Report is not ({ } kind and not ReportKind.Missing))
        {
            return;
        }

        string checksum = delivery.Pdfs.Count > 0 ? ReportVersion.ChecksumOf(delivery.Pdfs) : "";
        var first = reports.Find(known => known.Checksum == checksum);
        reports.RemoveAll(known => known.Checksum == checksum);
        reports.Add(new ReportVersion(checksum, turn, first?.Download ?? delivery.Download, kind, delivery.Pdfs));
    }

    /// <returns>The checksum of the delivery's version of the part, or null when it has none.</returns>
    private string? AddVersion(List<PartVersion> versions, OldDelivery delivery, Part part, int turn)
    {
        if (delivery.Parts[(int)part] is not { } old)
        {
            return versions.FindLast(version => version.Part == part)?.Checksum;
        }

        if (old.Score.Standing is Standing.Missing or Standing.Unreadable && old.Sources.Count == 0)
        {
            return null;
        }

        // Formats 1 and 2 list the files by name.
        var sources = old.Sources.OrderByDescending(source => stored.Restore([source]) is [{ HasMain: true }]).ToList();
        string checksum = ChecksumOf(sources, old.Score, part) ?? $"unknown-{turn}";

        // After A, B and A, format 3 counted A, and so must we. The first A keeps its files.
        int earlier = versions.FindIndex(version => (version.Part, version.Checksum) == (part, checksum));
        if (earlier >= 0)
        {
            versions[earlier] = versions[earlier] with { Checksum = $"{checksum}-{turn}" };
        }

        var notes = delivery.Notes.Where(note => note.Part == part && IsOfAResult(note)).ToList();
        var result = new Result(old.Score, old.Feedback, notes, delivery.OtherLimits);
        versions.Add(new PartVersion(part, checksum, turn, old.Download, sources, result));
        return checksum;
    }

    // That format stored every header of the upload with each part, included or not.
    private string? ChecksumOf(List<StoredSource> sources, Score score, Part part)
    {
        if (stored.Restore(sources) is not [var main, ..] files)
        {
            return null;
        }

        return PartSources.ChecksumOf(score.Standing == Standing.Ambiguous ? files : PartSources.Of(main, part, files));
    }

    [GeneratedRegex(
        "^(part 3-[12] (was compiled together|passes, but the judge|could not be run)|the leaks of part)[^;]*$"
    )]
    private static partial Regex NoteOfAResult();
}
