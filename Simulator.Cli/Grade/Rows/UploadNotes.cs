using PagingSim.Cli.Grade.Intake;
using PagingSim.Generator.Model;

namespace PagingSim.Cli.Grade.Rows;

/// <summary>The notes of a row that come from its own uploads and results. Its student may read these.</summary>
internal static class UploadNotes
{
    public static List<RowNote> Of(Work work)
    {
        var latest = work.FirstSubmissions[^1];
        List<RowNote> notes = [.. OnTheSender(work)];
        bool hadASource = work.Submissions.Exists(submission => submission.Parts.Any(part => part is not null));

        // Kim e-mails the missing PDF alone. That it has no source is no news.
        bool isALateReport =
            hadASource
            && latest is { IsDamaged: false, Ungraded: [] }
            && latest.Parts.All(part => part is null)
            && work.Report?.Turn == latest.Turn;
        foreach (var submission in Enumerable.Reverse(work.FirstSubmissions).Skip(isALateReport ? 1 : 0))
        {
            notes.AddRange(
                OnOneUpload(work, submission, isLatest: submission == work.FirstSubmissions[isALateReport ? ^2 : ^1])
            );
        }

        notes.AddRange(Enum.GetValues<Part>().SelectMany(part => OnAChoice(work, part)));
        if (hadASource && latest.Parts.All(part => part is null) && !isALateReport)
        {
            notes.Add(RowNote.Of(new Remark("earlier-stays", latest.Sender.Submission, latest.Download)));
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

    private static List<RowNote> OnOneUpload(Work work, Submission submission, bool isLatest)
    {
        List<RowNote> onParts = [];
        bool isInUse = isLatest;
        foreach (var part in Enum.GetValues<Part>())
        {
            var counting = work.Counting(part);
            bool isLatestWithIt = counting is null
                ? isLatest
                : submission == work.FirstSubmissions.FindLast(other => other.Has(counting));
            if (isLatestWithIt)
            {
                // Once a person has chosen the source, how we would have chosen it needs no look.
                bool isDecided = work.ChoiceOf(part) is not null;
                var onTheChoice = submission.Notes.Where(note => note.Part == part);
                onParts.AddRange(
                    onTheChoice.Select(note =>
                        note with
                        {
                            Subject = counting?.Checksum,
                            IsRoutine = note.IsRoutine || isDecided,
                        }
                    )
                );
                onParts.AddRange(OnTheResult(counting));
                isInUse = true;
            }
        }

        // A link that was not followed in week 1 needs no decision once another upload has come.
        RowNote OnTheWhole(RowNote note) =>
            note with
            {
                Subject = submission.Key(),
                IsRoutine = note.IsRoutine || !isLatest,
            };
        int before = Math.Max(0, submission.Notes.ToList().FindIndex(note => note.Part is not null));
        var after = submission.Notes.Skip(before).Where(note => note.Part is null);
        return isInUse
            ? [.. submission.Notes.Take(before).Select(OnTheWhole), .. onParts, .. after.Select(OnTheWhole)]
            : [];
    }

    private static IEnumerable<RowNote> OnAChoice(Work work, Part part)
    {
        if (work.ChoiceOf(part) is null || work.Counting(part) is not { } chosen)
        {
            return [];
        }

        // One of two ambiguous sources is new as a version, but the student did hand it in.
        var handedIn = work
            .Histories.SelectMany(history => history.Versions)
            .Where(version => !version.IsFromTheStaff)
            .SelectMany(version => version.Sources)
            .Concat(work.Submissions.SelectMany(submission => submission.Ungraded))
            .Select(source => source.Checksum)
            .ToHashSet();
        string key = chosen.Sources.All(source => handedIn.Contains(source.Checksum)) ? "chosen" : "staffs-copy";
        string files = string.Join(", ", chosen.Sources.Select(source => source.Name));
        return [RowNote.Of(Remark.Routine(key, part.Name(), files)), .. OnTheResult(chosen)];
    }

    private static IEnumerable<RowNote> OnTheResult(PartVersion? version) =>
        version?.Result.Notes.Select(note => note with { Subject = version.Checksum }) ?? [];
}
