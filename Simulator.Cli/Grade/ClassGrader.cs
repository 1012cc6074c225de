using PagingSim.Cli.Grade.Intake;
using PagingSim.Cli.Grade.Marking;
using PagingSim.Cli.Grade.Rows;
using PagingSim.Cli.Grade.Storing;

namespace PagingSim.Cli.Grade;

/// <summary>Adds a download to a class's record, and checks only what is new in it.</summary>
internal sealed class ClassGrader(RunRecord start, Examiner examiner, ResultFolder results)
{
    private readonly List<History> histories = [.. start.Histories];

    /// <summary>How many uploads were new.</summary>
    public int Graded { get; private set; }

    // Other limits are a reason to check the same source again.
    private string OtherLimits =>
        examiner.Exam.Limits == start.Exam.Limits
            ? ""
            : $"{examiner.Exam.Limits.Time.TotalSeconds} s, {examiner.Exam.Limits.Memory} bytes";

    /// <param name="download">What is added.</param>
    /// <param name="jobs">How many programs may run at once.</param>
    /// <param name="onGraded">Called after each upload, with how many there are to grade.</param>
    /// <param name="cancel">Stops the grading.</param>
    /// <returns>The record, in which a new row has no id yet.</returns>
    public async Task<RunRecord> Run(Download download, int jobs, Action<int> onGraded, CancellationToken cancel)
    {
        // Every upload is read once for this and again when its time comes, so that memory stays flat.
        var arrivals = download.Uploads.ConvertAll(upload => Inspect(upload, cancel));
        var placements = new Ownership(start.Histories, start.Roster).Place(arrivals);
        string fingerprint = Checksum.Of(arrivals.Select(arrival => arrival.Fingerprint));
        var repeated = start.Downloads.FirstOrDefault(known => known.Fingerprint == fingerprint);
        var graded = repeated ?? new GradedDownload(NewName(download.Name), fingerprint);

        List<int> fresh = [];
        foreach (var (index, placement) in placements.Index())
        {
            if (placement is { Row: int row, Twin: int twin } && IsSettled(row, twin, isRepeated: repeated is not null))
            {
                UpdateSender(row, twin, arrivals[index].Sender);
            }
            else
            {
                fresh.Add(index);
            }
        }

        // One more than there are jobs, so that none is idle while a check waits for its own build.
        var options = new ParallelOptions { MaxDegreeOfParallelism = jobs + 1, CancellationToken = cancel };
        var deliveries = new Delivery[arrivals.Count];

        // The loop takes these one at a time, which a zip needs.
        var unpacked = fresh.Select(index => (Index: index, Submission: Unpacker.Unpack(download.Uploads[index])));
        await Parallel.ForEachAsync(unpacked, options, async (next, stop) =>
        {
            deliveries[next.Index] = await Grade(
                next.Submission,
                arrivals[next.Index],
                placements[next.Index],
                graded.Name,
                stop
            );
            onGraded(fresh.Count);
        });

        fresh.ForEach(index => Append(deliveries[index], placements[index].Row));
        Graded = fresh.Count;
        return start with
        {
            Histories = histories,
            Downloads = repeated is null ? [.. start.Downloads, graded] : start.Downloads,
        };
    }

    private Arrival Inspect(Upload upload, CancellationToken cancel)
    {
        cancel.ThrowIfCancellationRequested();
        var submission = Unpacker.Unpack(upload);
        var identity = StudentIdentifier.Identify(submission.Names, start.Roster);
        var sender = new Sender(upload.Name, upload.User, identity.Number, [.. identity.Remarks.Select(RowNote.Of)]);
        return new Arrival(sender, submission.Fingerprint);
    }

    private string NewName(string name) => start.Downloads.Select(known => known.Name).ToHashSet().Claim(name);

    /// <summary>An upload that has come before counts again only if the student has gone back to it from a later one.</summary>
    private bool IsSettled(int row, int twin, bool isRepeated)
    {
        var deliveries = start.Histories[row].Deliveries;
        bool isReplaced = deliveries
            .Skip(twin + 1)
            .Any(later => later.Sender.CameTheSameWayAs(deliveries[twin].Sender));
        return isReplaced ? isRepeated : HasTheseLimits(deliveries[twin]);
    }

    private bool HasTheseLimits(Delivery delivery) => OtherLimits == "" || OtherLimits == delivery.OtherLimits;

    // A new roster may settle a doubt about an upload that was graded before.
    private void UpdateSender(int row, int twin, Sender sender)
    {
        var deliveries = histories[row].Deliveries.ToArray();
        var old = deliveries[twin].Sender;
        if ((old.User, old.Number) != (sender.User, sender.Number) || !old.Notes.SequenceEqual(sender.Notes))
        {
            deliveries[twin] = deliveries[twin] with { Sender = sender };
            histories[row] = histories[row] with { Deliveries = deliveries };
        }
    }

    private void Append(Delivery delivery, int? row)
    {
        if (row is int place)
        {
            histories[place] = histories[place] with { Deliveries = [.. histories[place].Deliveries, delivery] };
        }
        else
        {
            histories.Add(new History(Id: "", [delivery]));
        }
    }

    private async Task<Delivery> Grade(
        Submission submission,
        Arrival arrival,
        Placement placement,
        string download,
        CancellationToken cancel
    )
    {
        var history = placement.Row is int row ? start.Histories[row] : null;
        (Delivery From, PartResult Result)? FindSame(Part part, IEnumerable<SourceFile> files) =>
            history?.FindSameSource(part, arrival.Sender, StudentFiles.ForStoring(files).Select(file => file.Source));
        Mark? FindEarlierMark(Part part, IReadOnlyList<SourceFile> files) =>
            FindSame(part, files) is var (from, result) && HasTheseLimits(from) ? result.Mark : null;

        using var grader = new SubmissionGrader(submission, examiner, FindEarlierMark, cancel);
        var graded = await grader.Run();

        // A source that is only checked again is not late.
        PartResult? ResultOf(Part part, MarkedPart marked) =>
            marked.IsUnchanged
                ? null
                : new PartResult(
                    marked.Mark,
                    marked.Feedback,
                    Store(marked.Files),
                    FindSame(part, marked.Files)?.Result.Download ?? download
                );
        var remarks = placement.Doubt is { } doubt ? graded.Remarks.Prepend(doubt) : graded.Remarks;
        return new Delivery(
            download,
            arrival.Sender,
            [.. Enum.GetValues<Part>().Zip(graded.Parts, ResultOf)],
            Store(graded.Ungraded),
            [.. remarks.Select(RowNote.Of)],
            submission.Report,
            submission.Reports.FindAll(report => report.Kind == ReportKind.Pdf),
            arrival.Fingerprint,
            OtherLimits
        );
    }

    private List<StoredSource> Store(IEnumerable<SourceFile> files)
    {
        var stored = StudentFiles.ForStoring(files);
        stored.ForEach(file => results.Stash(file.Contents));
        return stored.ConvertAll(file => file.Source);
    }
}
