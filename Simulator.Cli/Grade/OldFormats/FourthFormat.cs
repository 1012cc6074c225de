using System.Text;
using System.Text.RegularExpressions;
using PagingSim.Checker.Diagnosing;
using PagingSim.Cli.Grade.Checking;
using PagingSim.Cli.Grade.Intake;
using PagingSim.Cli.Grade.Rows;
using PagingSim.Cli.Grade.Storing;

namespace PagingSim.Cli.Grade.OldFormats;

/// <summary>What a history of format 4 has beside today's. Its old number is the one that format 3 took of several.</summary>
internal sealed record OldExtras(OldDecisions Decisions, OldMarks Marks, string? OldNumber = null);

internal sealed record OldDecisions(IReadOnlyList<string> Cleared);

internal sealed record OldMarks(string? WhenGraded = null, Dictionary<string, string>? BeforeJoining = null);

/// <summary>Settles the quirks of format 4, which has an empty string for whatever an older one did not record.</summary>
internal static partial class FourthFormat
{
    public static RunRecord Upgrade(RunRecord record, IReadOnlyList<OldExtras> extras, ResultFolder results)
    {
        record = record with
        {
            Histories = [.. record.Histories.Zip(extras, Upgrade)],
            Marks = extras
                .Index()
                .ToDictionary(old => TypedMarks.WorkAt(old.Index), old => old.Item.Marks.BeforeJoining ?? []),
        };

        // Each release had flags of its own, and only its page tells which rows had none.
        string page = Encoding.UTF8.GetString(results.Read(ResultNames.Index) ?? []);
        var unflagged = UnflaggedRow()
            .Matches(page)
            .Select(row => Uri.UnescapeDataString(row.Groups[1].Value))
            .ToHashSet();

        // A row of one upload that nobody has touched stays plain, so that late work on the site does not flag it.
        bool NeedsAnApproval(Work work) =>
            work.HasDecisions
            || work.Places.Exists(place => extras[place].Decisions.Cleared.Count > 0)
            || work.FirstSubmissions is not [var only]
            || only.Notes.Concat(only.Sender.Notes).Any(note => !note.IsRoutine);
        var rows = RowList.Of(record.Histories, record.Roster);
        return record.Approve(
            rows.FindAll(row => row.Work is { } work && unflagged.Contains(work.Id) && NeedsAnApproval(work))
        );
    }

    private static string? Recorded(string? text) => text == "" ? null : text;

    private static History Upgrade(History history, OldExtras extras) =>
        history with
        {
            Submissions = [.. KeepTheNumber(history, extras.OldNumber).Select(Upgrade)],
            Versions = [.. history.Versions.Select(Upgrade)],
            Reports = [.. history.Reports.Select(Upgrade)],
            OutdatedMarks = extras.Marks.WhenGraded,
        };

    private static Submission Upgrade(Submission upload) =>
        upload with
        {
            Download = Recorded(upload.Download),
            Fingerprint = Recorded(upload.Fingerprint) ?? $"unknown {upload.Turn} {upload.Sender.Submission}",
        };

    private static ReportVersion Upgrade(ReportVersion report) =>
        report with
        {
            Checksum = Recorded(report.Checksum),
            Download = Recorded(report.Download),
        };

    private static PartVersion Upgrade(PartVersion version)
    {
        var result = version.Result with
        {
            Score = WithFailedSteps(version.Result.Score),
            OtherLimits = Recorded(version.Result.OtherLimits),
        };
        return version with { Download = Recorded(version.Download), Result = result };
    }

    // Formats 2 and 3 list only the steps that pass. Behind a basic step that failed, the diagnosis may have taken none.
    private static Score WithFailedSteps(Score score)
    {
        if (score is not { Steps: { } passed, FailedSteps: null })
        {
            return score;
        }

        bool Passes(Step step) => passed.Contains(step.Name);
        bool Fails(Step step)
        {
            var earlier = Step.All.TakeWhile(other => other != step).ToList();
            bool wasTaken = earlier.Where(other => other.IsBasic).All(Passes) || Step.All.Except(earlier).Any(Passes);
            return wasTaken && !Passes(step);
        }

        return score with
        {
            FailedSteps = [.. Step.All.Where(Fails).Select(step => step.Name)],
        };
    }

    // Today's rule may take another number. So the uploads get the old one, and the last has a note of what they carried.
    private static IEnumerable<Submission> KeepTheNumber(History history, string? number)
    {
        var work = Work.In([history])[0];
        if (number is null || number == work.Number || work.ChosenStudent is not null)
        {
            return history.Submissions;
        }

        string carried = string.Join(", ", Enumerable.Reverse(work.Numbers));
        var note = RowNote.Of(new Remark("changed-number", carried, number));
        Submission Renumber(Submission upload) =>
            upload.Sender.Number == number
                ? upload
                : upload with
                {
                    Sender = upload.Sender with { Number = number },
                    Fingerprint = "",
                };
        return history.Submissions.Select(upload =>
            Renumber(upload == work.FirstSubmissions[^1] ? upload with { Notes = [.. upload.Notes, note] } : upload)
        );
    }

    [GeneratedRegex("""^<tr><td[^>]*><a href="feedback/([^"]*)\.txt">""", RegexOptions.Multiline)]
    private static partial Regex UnflaggedRow();
}
