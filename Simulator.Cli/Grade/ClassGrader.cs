using PagingSim.Checker.Running;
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
        using var unpacked = new Workspace();
        var seen = download.Uploads.Select((upload, index) => Inspect(upload, unpacked, $"{index}", cancel)).ToList();
        var ownership = new Ownership(Work.In(start.Histories), seen.ConvertAll(upload => upload.Sender));
        var rows = ownership.Place(seen.ConvertAll(upload => upload.Fingerprint), (upload, row) =>
            SharesAProgram(seen[upload].Programs, row)
        );

        string fingerprint = Checksum.Of(seen.Select(upload => upload.Fingerprint));
        var repeated = start.Downloads.FirstOrDefault(known => known.Fingerprint == fingerprint);
        string name = repeated?.Name ?? start.Downloads.Select(known => known.Name).ToHashSet().Claim(download.Name);

        var news = seen.Zip(rows, (upload, row) => FindRepeat(upload, row, name)).ToArray();
        var fresh = Enumerable.Range(0, seen.Count).Where(index => news[index] is null).ToList();
        await Parallel.ForEachAsync(fresh, examiner.SideBySide(cancel), async (index, stop) =>
        {
            var (upload, row) = (seen[index], rows[index]);
            bool startsARowByMail =
                row is null && upload.Sender.User is null && (start.Histories.Count > 0 || download.Site != Site.Plain);
            RowNote[] doubts = startsARowByMail
                ? [RowNote.Of(new Remark("outside-the-site") { Topic = Topic.Owner })]
                : [];
            var blank = new Submission(
                turn,
                name,
                upload.Sender,
                upload.Fingerprint,
                [],
                [],
                doubts,
                upload.Contents.Report
            )
            {
                IsDamaged = upload.Contents.IsDamaged,
                HasANamesake = row is null && ownership.HasANamesake(upload.Sender),
                NeedsItsNameConfirmed = true,
            };
            news[index] = await Grade(upload, blank, row, stop);
            onGraded(fresh.Count);
        });

        foreach (var (history, row) in news.OfType<History>().Zip(rows))
        {
            Record(history, row);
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

    private SeenUpload Inspect(Upload upload, Workspace unpacked, string folder, CancellationToken cancel)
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
        List<string> checksums = needsThem ? [.. programs] : [];

        // The files wait on disk, where the compiler needs them, so that memory stays flat.
        contents.Files.ForEach(file => unpacked.Add($"{folder}/{file.Path}", file.Contents));
        var withoutFiles = contents with { Files = contents.Files.ConvertAll(file => file.WithContents([])) };
        return new SeenUpload(sender, withoutFiles, unpacked.Folder(folder), checksums);
    }

    private static bool SharesAProgram(List<string> programs, Work row)
    {
        var known = row.AllVersions.Select(version => version.Checksum).ToList();
        return known.Count + programs.Count == 0 || known.Intersect(programs).Any();
    }

    /// <summary>A history of the same upload as the row had it before, unless it has to be checked again.</summary>
    private History? FindRepeat(SeenUpload upload, Work? row, string download)
    {
        // Moodle's name for an upload has the user's name in it, which follows the language and anonymous marking.
        bool IsTheSame(Submission known) =>
            known.Fingerprint == upload.Fingerprint
            || (
                upload.Sender.User?.IsTheSameAs(known.Sender.User) == true
                && known.Sender.User?.Site == Site.Moodle
                && known.Fingerprint == upload.Contents.FingerprintAs(known.Sender.Submission)
            );
        if (row?.Submissions.Find(IsTheSame) is not { } earlier)
        {
            return null;
        }

        var versions = Enum.GetValues<Part>().Select(part => row.Find(part, earlier.Parts[(int)part]));
        bool hasOnlyAnotherName = earlier.Sender.User != upload.Sender.User && earlier.Sender.User?.HasAName() == true;
        var sender = hasOnlyAnotherName
            ? earlier.Sender
            : upload.Sender with
            {
                Submission = earlier.Sender.Submission,
            };
        return versions.OfType<PartVersion>().All(version => HasTheseLimits(version.Result))
            ? History.Of([earlier with { Turn = turn, Download = download, Sender = sender }])
            : null;
    }

    private bool HasTheseLimits(Result result) => OtherLimits is null || OtherLimits == result.OtherLimits;

    /// <returns>A history of this one upload.</returns>
    private async Task<History> Grade(SeenUpload upload, Submission blank, Work? row, CancellationToken cancel)
    {
        var contents = upload.ReadBack();
        Result? FindResult(Part part, string checksum) =>
            row?.Find(part, checksum)?.Result is { } result && HasTheseLimits(result) ? result : null;

        var grader = new SubmissionGrader(
            contents,
            upload.Folder,
            examiner,
            (part, checksum) => FindResult(part, checksum)?.Score,
            cancel
        );
        var graded = await grader.Run();

        graded.Remarks.AddRange(CompareReports(contents, row?.Report));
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
            Notes = [.. blank.Notes, .. graded.Remarks.Select(RowNote.Of)],
        };
        return History.Of([submission]) with { Versions = versions, Reports = [.. ReportsOf(contents, submission)] };
    }

    // A doctor's note must not take the report's place unseen. A report that keeps its name is a correction.
    private static IEnumerable<Remark> CompareReports(UploadContents contents, ReportVersion? earlier)
    {
        var others = contents.Documents.FindAll(document =>
            earlier?.Pdfs.Any(pdf => pdf.Name == document.Name || pdf.Checksum == document.Checksum) == false
        );
        if (others.Count > 0 && (earlier?.Kind == ReportKind.Pdf || contents.Files.Count == 0))
        {
            yield return new Remark("other-report", others[0].Name) { Topic = Topic.Report };
        }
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

    /// <summary>An upload that is unpacked into a folder, with the checksums of its programs if they are needed.</summary>
    private sealed record SeenUpload(Sender Sender, UploadContents Contents, string Folder, List<string> Programs)
    {
        public string Fingerprint { get; } = Contents.FingerprintAs(Sender.Submission);

        public UploadContents ReadBack() =>
            Contents with
            {
                Files = Contents.Files.ConvertAll(file =>
                    file.WithContents(File.ReadAllBytes(Path.Join(Folder, file.Path)))
                ),
            };
    }
}
