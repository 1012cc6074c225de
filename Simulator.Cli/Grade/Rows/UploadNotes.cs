using PagingSim.Cli.Grade.Intake;
using PagingSim.Generator.Model;

namespace PagingSim.Cli.Grade.Rows;

/// <summary>The notes of a row that come from its own uploads and results. Its student may read these.</summary>
internal static class UploadNotes
{
    public static List<RowNote> Of(Work work)
    {
        var newestFirst = Enumerable.Reverse(work.FirstSubmissions).ToList();
        var latest = newestFirst[0];
        bool lacksItsSources = !latest.HasAPart() && newestFirst.Exists(upload => upload.HasAPart());

        // Kim hands in the missing PDF alone. That it has no source is no news.
        bool isALateReport =
            lacksItsSources && latest is { IsDamaged: false, Ungraded: [] } && work.Report?.Turn == latest.Turn;
        var uploads = isALateReport ? newestFirst[1..] : newestFirst;

        List<RowNote> notes =
        [
            .. OnTheSender(work),
            .. uploads.SelectMany(upload => OnOneUpload(work, upload, uploads)),
            .. newestFirst.SelectMany(upload => ThatLast(work, upload)),
        ];
        foreach (var counting in Enum.GetValues<Part>().Select(work.Counting).OfType<PartVersion>())
        {
            if (work.ChoiceOf(counting.Part) is not null)
            {
                notes.Add(OnAChoice(work, counting));
            }

            notes.AddRange(counting.Result.Notes);
        }

        if (lacksItsSources && !isALateReport)
        {
            notes.Add(RowNote.Of(new Remark("earlier-stays", Remark.From(latest.Download, latest.Sender.Submission))));
        }

        return [.. notes.DistinctBy(note => note.English)];
    }

    // When hw3_261224.zip is followed by 209900001.zip from the same user, "may be a date" no longer applies.
    private static IEnumerable<RowNote> OnTheSender(Work work)
    {
        var notes = work
            .FirstSubmissions.Select(submission => submission.Sender)
            .Where(sender => sender.Number is not null || sender.Notes.Count > 0)
            .GroupBy(sender => sender.User is null ? sender.Stem() : null)
            .SelectMany(sameSender => sameSender.Last().Notes);
        var namesake = work.Submissions.Where(submission => submission.HasANamesake).Take(1);
        return work.ChosenStudent is null
            ? notes.Concat(namesake.Select(_ => RowNote.Of(new Remark("same-name"))))
            : [RowNote.Of(Remark.Routine("given-to", work.ChosenStudent))];
    }

    private static IEnumerable<RowNote> OnOneUpload(Work work, Submission upload, List<Submission> newestFirst)
    {
        bool isLatest = upload == newestFirst[0];
        bool SpeaksFor(Part part) =>
            work.Counting(part) is { } counting ? upload == newestFirst.Find(other => other.Has(counting)) : isLatest;
        bool isInUse = isLatest || Enum.GetValues<Part>().Any(SpeaksFor);

        // A link that was not followed in week 1 needs no decision once another upload has come.
        return upload
            .Notes.Where(note => note.Topic is null && (note.Part is { } part ? SpeaksFor(part) : isInUse))
            .Select(note => note.Part is null && !isLatest ? note with { IsRoutine = true } : note);
    }

    private static IEnumerable<RowNote> ThatLast(Work work, Submission upload)
    {
        bool Holds(RowNote note) =>
            note.Topic switch
            {
                Topic.LeftOver => true,
                Topic.Report => upload.Turn >= work.Report?.Turn,
                Topic.Owner => work.ChosenStudent is null,
                _ => false,
            };
        return upload
            .Notes.Where(Holds)
            .Select(note => note with { IsRoutine = note.Topic == Topic.LeftOver && work.PassesBothParts });
    }

    // One of two ambiguous sources is new as a version, but the student did hand it in.
    private static RowNote OnAChoice(Work work, PartVersion chosen)
    {
        string files = string.Join(", ", chosen.Sources.Select(source => source.Name));
        if (chosen.Sources.All(source => work.FirstWith(source) is not null))
        {
            return RowNote.Of(Remark.Routine("chosen", chosen.Part.Name(), Remark.From(chosen.Download, files)));
        }

        object copy = chosen.Download is null ? files : new Remark("in-place-of", files, chosen.Download);
        return RowNote.Of(Remark.Routine("staffs-copy", chosen.Part.Name(), copy));
    }
}
