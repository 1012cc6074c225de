namespace PagingSim.Cli.Grade.Rows;

/// <summary>How a history takes in an upload, or gives one up. What it has had before is never new.</summary>
internal static class HistoryEdits
{
    /// <param name="history">What there is so far.</param>
    /// <param name="news">A history of one upload.</param>
    public static History With(this History history, History news)
    {
        var handedIn = history.Versions.Where(version => !version.IsFromTheStaff);
        var unknown = news.Versions.Where(version => !handedIn.Any(known => AreTheSame(known, version)));
        return history with
        {
            Submissions = WithSubmission(history.Submissions, news.Submissions[0]),
            Versions = [.. history.Versions, .. unknown],
            Reports = news.Reports is [var report] ? WithReport(history, report) : history.Reports,
        };
    }

    /// <summary>Checking a version again replaces its result, and nothing else.</summary>
    public static History WithResultsOf(this History history, IReadOnlyList<PartVersion> checkedAgain)
    {
        PartVersion Update(PartVersion version) =>
            checkedAgain.FirstOrDefault(other => AreTheSame(other, version)) is { } again
            && again.Result != version.Result
                ? version with
                {
                    Result = again.Result.Replacing(version.Result),
                }
                : version;
        return history with { Versions = [.. history.Versions.Select(Update)] };
    }

    /// <summary>Takes some uploads out into a history of their own. Decisions, marks and the staff's copies stay.</summary>
    public static (History Stays, History Leaves) Split(this History history, List<Submission> leaving)
    {
        var rest = Only(history, [.. history.Submissions.Except(leaving)]);
        var stays = history with
        {
            Submissions = rest.Submissions,
            Versions = [.. rest.Versions, .. history.Versions.Where(version => version.IsFromTheStaff)],
            Reports = rest.Reports,
        };
        return (stays, Only(history, leaving));
    }

    /// <summary>The history that only these uploads would have made.</summary>
    private static History Only(History history, List<Submission> uploads)
    {
        List<PartVersion> versions = [];
        foreach (var version in history.Versions.Where(version => !version.IsFromTheStaff))
        {
            if (uploads.Find(upload => upload.Has(version)) is { } first)
            {
                bool isAsBefore = first.Turn == version.Turn;
                versions.Add(isAsBefore ? version : version with { Turn = first.Turn, Download = first.Download });
            }
        }

        var reports = history.Reports.Where(report => uploads.Exists(upload => upload.Turn == report.Turn));
        return History.Of(uploads) with { Versions = versions, Reports = [.. reports] };
    }

    private static bool AreTheSame(PartVersion one, PartVersion other) =>
        (one.Part, one.Checksum) == (other.Part, other.Checksum);

    private static List<Submission> WithSubmission(IReadOnlyList<Submission> submissions, Submission next)
    {
        // A roster that came later may have settled which of two numbers this very upload means.
        List<Submission> all =
        [
            .. submissions.Select(known =>
                known.Fingerprint == next.Fingerprint ? known with { Sender = next.Sender } : known
            ),
        ];

        // Kim's upload is in every download of the site. It is recorded again only after another of Kim's came between.
        var previous = all.FindLast(known => known.Sender.CameTheSameWayAs(next.Sender));
        return previous?.Fingerprint == next.Fingerprint ? all : [.. all, next];
    }

    private static IReadOnlyList<ReportVersion> WithReport(History history, ReportVersion next)
    {
        if (history.Reports.Any(known => known.Checksum == next.Checksum))
        {
            return history.Reports;
        }

        // Kim's report.hwp was recorded without a checksum. It must not become late when it comes again.
        if (history.Reports is [.., { Checksum: null } old] && old.Kind == next.Kind)
        {
            return [.. history.Reports.SkipLast(1), next with { Turn = old.Turn, Download = old.Download }];
        }

        // If no one looked for a report in Kim's earlier upload, then when this one first came is not known.
        bool wasNotLookedFor = history is { Reports: [], Submissions: [.., { Report: null, IsDamaged: false }] };
        return [.. history.Reports, wasNotLookedFor ? next with { Download = null } : next];
    }
}
