using PagingSim.Cli.Grade.Intake;

namespace PagingSim.Cli.Grade.Rows;

/// <summary>
/// A row is plain when all its work came from one sender, no later download brought a source that neither part took, and
/// no person has decided anything about it. Any other row is flagged until it has an <see cref="Approval"/> as it stands.
/// What was guessed or left out within one upload is among its notes.
/// </summary>
internal static class PlainRule
{
    /// <summary>Why the row is not plain. There is no reason when it is.</summary>
    public static IEnumerable<Remark> FindReasons(Work work)
    {
        foreach (var (index, upload) in work.FirstSubmissions.Index().Skip(1))
        {
            if (!work.FirstSubmissions[..index].Exists(earlier => HaveOneSender(earlier, upload)))
            {
                yield return new Remark("other-sender", Remark.From(upload.Download, upload.Sender.Submission));
            }

            foreach (
                var source in upload.Ungraded.Where(source => !work.PassesBothParts && work.FirstWith(source) == upload)
            )
            {
                yield return new Remark("left-over", Remark.From(upload.Download, source.Name));
            }
        }

        if (work.HasDecisions)
        {
            yield return new Remark("decided");
        }
    }

    private static bool HaveOneSender(Submission earlier, Submission later)
    {
        if (earlier.Sender.User is { } first && later.Sender.User is { } second)
        {
            // Moodle gives Kim another id in the assignment for late work.
            bool haveOneNumber = later.Sender.Number is not null && later.Sender.Number == earlier.Sender.Number;
            return first.IsTheSameAs(second) || (first.HasAName() && first.Person == second.Person && haveOneNumber);
        }

        // Outside the site, anyone can type Kim's number into a name, but only Kim has Kim's earlier source.
        return earlier.Sender.CameTheSameWayAs(later.Sender)
            && earlier.Parts.OfType<string>().Any(later.Parts.Contains);
    }
}
