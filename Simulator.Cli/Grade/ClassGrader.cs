using PagingSim.Cli.Grade.Checking;
using PagingSim.Cli.Grade.Intake;
using PagingSim.Cli.Grade.Rows;
using PagingSim.Cli.Grade.Storing;

namespace PagingSim.Cli.Grade;

/// <summary>Adds a download to a class's record, and checks only what is new in it.</summary>
internal sealed class ClassGrader(RunRecord start, Examiner examiner, ResultFolder results)
{
    private readonly List<History> histories = [.. start.Histories];
    private readonly int turn = start.NextTurn;

    /// <summary>How many uploads were new, or were checked again with other limits.</summary>
    public int Graded { get; private set; }

    // Other limits are a reason to check the same source again.
    private string? OtherLimits =>
        examiner.Exam.Limits == start.Exam.Limits
            ? null
            : $"{examiner.Exam.Limits.Time.TotalSeconds} s, {examiner.Exam.Limits.Memory} bytes";

    /// <param name="download">What is added.</param>
    /// <param name="onGraded">Called after each upload, with how many there are to grade.</param>
    /// <param name="cancel">Stops the grading.</param>
    public async Task<RunRecord> Run(Download download, Action<int> onGraded, CancellationToken cancel)
    {
        // Every upload is read once for this and again when its time comes, so that memory stays flat.
        var seen = download.Uploads.ConvertAll(upload => Inspect(upload, cancel));
        var ownership = new Ownership(Work.In(start.Histories), seen.ConvertAll(upload => upload.Sender));
        var rows = ownership.Place(seen.ConvertAll(upload => upload.Fingerprint), (upload, row) =>
            SharesAProgram(seen[upload].Programs, row)
        );

        string fingerprint = Checksum.Of(seen.Select(upload => upload.Fingerprint));
        var repeated = start.Downloads.FirstOrDefault(known => known.Fingerprint == fingerprint);
        string name = repeated?.Name ?? start.Downloads.Select(known => known.Name).ToHashSet().Claim(download.Name);

        var repeats = rows.Zip(seen, (row, upload) => FindRepeat(row, upload.Fingerprint)).ToList();
        var fresh = Enumerable.Range(0, seen.Count).Where(index => repeats[index] is null).ToList();
        var news = new History[seen.Count];

        // The loop takes these one at a time, which a zip needs.
        var unpacked = fresh.Select(index => (Index: index, Contents: Unpacker.Unpack(download.Uploads[index])));
        await Parallel.ForEachAsync(unpacked, examiner.SideBySide(cancel), async (next, stop) =>
        {
            var (sender, row) = (seen[next.Index].Sender, rows[next.Index]);
            var blank = new Submission(turn, name, sender, next.Contents.Fingerprint, [], [], [], next.Contents.Report)
            {
                IsDamaged = next.Contents.IsDamaged,
                HasANamesake = row is null && ownership.HasANamesake(sender),
            };
            news[next.Index] = await Grade(next.Contents, blank, row, stop);
            onGraded(fresh.Count);
        });

        foreach (var (index, repeat) in repeats.Index())
        {
            Submission Again(Submission known) =>
                known with
                {
                    Turn = turn,
                    Download = name,
                    Sender = seen[index].Sender,
                };
            Record(repeat is null ? news[index] : History.Of([Again(repeat)]), rows[index]);
        }

        Graded = fresh.Count;
        return start with
        {
            Histories = histories,
            Downloads = repeated is null
                ? [.. start.Downloads, new GradedDownload(name, fingerprint)]
                : start.Downloads,
        };
    }

    private (Sender Sender, string Fingerprint, List<string> Programs) Inspect(Upload upload, CancellationToken cancel)
    {
        cancel.ThrowIfCancellationRequested();
        var contents = Unpacker.Unpack(upload);
        var identity = StudentIdentifier.Identify(contents.Names, start.Roster);
        var sender = new Sender(upload.Name, upload.User, identity.Number, [.. identity.Remarks.Select(RowNote.Of)]);
        var programs =
            from file in contents.Files
            where file.HasMain
            from part in Enum.GetValues<Part>()
            select PartSources.ChecksumOf(PartSources.Of(file, part, contents.Files));

        // Ownership compares programs only for e-mailed work, and only when there are earlier rows.
        bool needsThem = upload.User is null && start.Histories.Count > 0;
        return (sender, contents.Fingerprint, needsThem ? [.. programs] : []);
    }

    private static bool SharesAProgram(List<string> programs, Work row)
    {
        var known = row.AllVersions.Select(version => version.Checksum).ToList();
        return known.Count + programs.Count == 0 || known.Intersect(programs).Any();
    }

    /// <summary>The same upload as the row had it before, unless it has to be checked again.</summary>
    private Submission? FindRepeat(Work? row, string fingerprint)
    {
        if (row?.Submissions.Find(submission => submission.Fingerprint == fingerprint) is not { } earlier)
        {
            return null;
        }

        var versions = Enum.GetValues<Part>().Select(part => row.Find(part, earlier.Parts[(int)part]));
        return versions.OfType<PartVersion>().All(version => HasTheseLimits(version.Result)) ? earlier : null;
    }

    private bool HasTheseLimits(Result result) => OtherLimits is null || OtherLimits == result.OtherLimits;

    /// <returns>A history of this one upload.</returns>
    private async Task<History> Grade(UploadContents contents, Submission blank, Work? row, CancellationToken cancel)
    {
        Result? FindResult(Part part, string checksum) =>
            row?.Find(part, checksum)?.Result is { } result && HasTheseLimits(result) ? result : null;

        using var grader = new SubmissionGrader(
            contents,
            examiner,
            (part, checksum) => FindResult(part, checksum)?.Score,
            cancel
        );
        var graded = await grader.Run();

        List<PartVersion> versions = [];
        foreach (
            var (part, checkedPart) in Enum.GetValues<Part>()
                .Zip(graded.Parts)
                .Where(item => item.Second.Files.Count > 0)
        )
        {
            string checksum = PartSources.ChecksumOf(checkedPart.Files);
            var result = FindResult(part, checksum) ?? Result.Of(checkedPart, part, OtherLimits);
            versions.Add(
                new PartVersion(part, checksum, turn, blank.Download, results.Stash(checkedPart.Files), result)
            );
        }

        var submission = blank with
        {
            Parts =
            [
                .. Enum.GetValues<Part>().Select(part => versions.Find(version => version.Part == part)?.Checksum),
            ],
            Ungraded = results.Stash(graded.Ungraded),
            Notes = [.. graded.Remarks.Select(RowNote.Of)],
        };
        return History.Of([submission]) with { Versions = versions, Reports = [.. ReportsOf(contents, submission)] };
    }

    private static IEnumerable<ReportVersion> ReportsOf(UploadContents contents, Submission submission)
    {
        if (contents.Report is { } kind and not ReportKind.Missing)
        {
            var pdfs = contents.Reports.FindAll(report => report.Kind == ReportKind.Pdf);
            string checksum = ReportVersion.ChecksumOf(kind == ReportKind.Pdf ? pdfs : contents.Reports);
            yield return new ReportVersion(checksum, submission.Turn, submission.Download, kind, pdfs);
        }
    }

    private void Record(History news, Work? row)
    {
        if (row is null)
        {
            histories.Add(news);
            return;
        }

        // In a joined row it goes to the history of its own sender, so that it stays with them if the join is undone.
        var submission = news.Submissions[0];
        int place = row
            .Places.OrderByDescending(place =>
                histories[place].Submissions.Any(other => other.Fingerprint == submission.Fingerprint)
            )
            .ThenByDescending(place =>
                histories[place].Submissions.Any(other => other.Sender.CameTheSameWayAs(submission.Sender))
            )
            .First();
        histories[place] = histories[place].With(news);
        foreach (int each in row.Places)
        {
            histories[each] = histories[each].WithResultsOf(news.Versions);
        }
    }
}
