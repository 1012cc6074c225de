using PagingSim.Cli.Grade.Intake;

namespace PagingSim.Cli.Grade.Rows;

/// <summary>
/// Whose row an upload goes to. In doubt it gets a row of its own, which a person can join to another. Two rows of one
/// student are flagged and so get noticed, but a classmate's pass in Kim's row would look like Kim's.
/// </summary>
/// <param name="rows">The class's rows before this download.</param>
/// <param name="senders">Those of every upload in this download.</param>
internal sealed class Ownership(List<Work> rows, IReadOnlyList<Sender> senders)
{
    /// <summary>For each upload, its row, or null when it starts a new one.</summary>
    /// <param name="fingerprints">Each upload's.</param>
    /// <param name="sharesAProgram">Whether an upload has a program that a row has already, or neither has any.</param>
    public Work?[] Place(IReadOnlyList<string> fingerprints, Func<int, Work, bool> sharesAProgram)
    {
        var placed = FindRepeats(fingerprints);
        HashSet<Work> taken = [];

        // The surest proof comes first.
        Func<int, Work, bool>[] proofs =
        [
            // Kim's Canvas id, whatever number Kim typed this time.
            (upload, row) => senders[upload].User is { } user && IsOf(user, row),
            // Moodle gives Kim another id in the assignment for late work, so the name and the number must both agree.
            (upload, row) => IsANamesake(senders[upload], row) && HasTheNumber(senders[upload], row),
            // kim/ again, with the same 3-1 and a new 3-2. The name alone is not enough: anyone's zip may be hw3.zip.
            (upload, row) => HasTheNameAndNumber(senders[upload], row) && sharesAProgram(upload, row),
            // 209900001-3-1.c by e-mail.
            (upload, row) => senders[upload].User is null && HasTheNumber(senders[upload], row),
            // No row has that number, but an e-mail of this name was moved to Lee's. As a new row, no one would look at it.
            (upload, row) => senders[upload].HasASureNumber() && HasTheNameAndNumber(senders[upload], row),
        ];
        foreach (var holds in proofs)
        {
            var matches = (
                from upload in Enumerable.Range(0, senders.Count)
                where placed[upload] is null
                from row in rows
                where holds(upload, row)
                select (Upload: upload, Row: row)
            ).ToList();

            // Two e-mails with one number, or one e-mail and two rows with its number, prove nothing.
            bool IsTheOnlyOne((int Upload, Work Row) match) =>
                matches.Count(other => other.Upload == match.Upload || other.Row == match.Row) == 1;
            bool isBySiteUser = holds == proofs[0];
            foreach (
                var (upload, row) in matches.Where(match =>
                    isBySiteUser || (IsTheOnlyOne(match) && !taken.Contains(match.Row))
                )
            )
            {
                placed[upload] ??= row;
                taken.Add(row);
            }
        }

        return placed;
    }

    /// <summary>The row has this Moodle name under another id. It is the same student in another assignment, or a classmate.</summary>
    public bool HasANamesake(Sender sender) => rows.Exists(row => IsANamesake(sender, row));

    private static bool IsOf(SiteUser user, Work row) =>
        row.Submissions.Exists(submission => user.IsTheSameAs(submission.Sender.User));

    private static bool HasTheNumber(Sender sender, Work row) => sender.HasASureNumber() && sender.Number == row.Number;

    private static bool HasTheNameAndNumber(Sender sender, Work row) =>
        sender.User is null
        && row.Submissions.Exists(submission =>
            submission.Sender is { User: null } other && other.Stem() == sender.Stem() && other.Number == sender.Number
        );

    // When the row's own user is in this download too, the other one is surely a classmate.
    private bool IsANamesake(Sender sender, Work row) =>
        sender.User is { Site: Site.Moodle } user
        && user.HasAName()
        && user.Person == row.Person
        && !senders.Any(other => other.User is { } present && IsOf(present, row));

    private Work?[] FindRepeats(IReadOnlyList<string> fingerprints)
    {
        // Two sections may each have an upload of the same name and contents, and each goes back to a history of its own.
        var known = rows.SelectMany(row => row.Histories, (row, history) => (row, history))
            .SelectMany(
                item => item.history.Submissions.Select(submission => submission.Fingerprint).Distinct(),
                (item, fingerprint) => (fingerprint, item.row)
            )
            .ToLookup(item => item.fingerprint, item => item.row);
        return
        [
            .. fingerprints.Select(
                (fingerprint, upload) =>
                    known[fingerprint]
                        .ElementAtOrDefault(fingerprints.Take(upload).Count(earlier => earlier == fingerprint))
            ),
        ];
    }
}
