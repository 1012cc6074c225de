using PagingSim.Cli.Grade.Intake;

namespace PagingSim.Cli.Grade.Rows;

/// <summary>What a row shows of its history: in each part, the latest source that could be read.</summary>
internal static class RowView
{
    /// <summary>The delivery that a part's result comes from, and that result. With no source at all, the latest says why.</summary>
    public static (Delivery From, PartResult Result) Shown(this History history, Part part)
    {
        List<(Delivery From, PartResult Result)> results = [];
        foreach (var delivery in history.Deliveries)
        {
            if (delivery.Parts[(int)part] is { } result)
            {
                results.Add((delivery, result));
            }
        }

        return results.LastOrDefault(item => item.Result.Mark.HasSource(), results[^1]);
    }

    /// <summary>
    /// The result that these files have already, if they are not news. The site's download still has a student's old source
    /// after a newer one came by e-mail, so what last came the same way is not news either.
    /// </summary>
    public static (Delivery From, PartResult Result)? FindSameSource(
        this History history,
        Part part,
        Sender sender,
        IEnumerable<StoredSource> sources
    )
    {
        var sameWay = history.Deliveries.Where(delivery => delivery.Sender.CameTheSameWayAs(sender));
        Delivery?[] candidates =
        [
            history.Shown(part).From,
            sameWay.LastOrDefault(delivery => delivery.Parts[(int)part]?.Mark.HasSource() == true),
        ];
        foreach (var delivery in candidates.OfType<Delivery>())
        {
            if (delivery.Parts[(int)part] is { } result && result.Mark.HasSource() && result.HasTheContentsOf(sources))
            {
                return (delivery, result);
            }
        }

        return null;
    }

    /// <summary>The row, without the notes that follow from the roster or from other rows.</summary>
    public static Row ToRow(this History history, int place, string student)
    {
        var shown = Enum.GetValues<Part>().Select(part => history.Shown(part)).ToList();
        var withSources = history.Deliveries.Where(delivery =>
            shown.Exists(item => ReferenceEquals(item.From, delivery) && item.Result.Mark.HasSource())
        );
        var submissions = withSources
            .DefaultIfEmpty(history.Deliveries[^1])
            .Select(delivery => delivery.Sender.Submission);
        var withReport = history.Deliveries.LastOrDefault(
            delivery => delivery.Report is ReportKind.Pdf or ReportKind.Other,
            history.Deliveries[^1]
        );
        return new Row(
            student,
            string.Join(Upload.BetweenNames, submissions.Distinct()),
            shown.ConvertAll(item => item.Result),
            [.. NotesOnTheSender(history).Concat(NotesOnTheWork(history)).DistinctBy(note => note.English)]
        )
        {
            Place = place,
            Id = history.Id,
            Report = withReport.Report,
            Pdfs = withReport.Pdfs,
        };
    }

    // A later upload with a number settles a doubt, but only if it surely comes from the same person.
    private static IEnumerable<RowNote> NotesOnTheSender(History history) =>
        history
            .Deliveries.Select(delivery => delivery.Sender)
            .Where(sender => sender.Number is not null || sender.Notes.Count > 0)
            .GroupBy(sender => sender.User is null ? sender.Stem() : null)
            .SelectMany(sameSender => sameSender.Last().Notes);

    private static List<RowNote> NotesOnTheWork(History history)
    {
        var latest = history.Deliveries[^1];
        List<RowNote> notes = [];
        foreach (var delivery in history.Deliveries.Reverse())
        {
            bool IsShown(Part part) => ReferenceEquals(history.Shown(part).From, delivery);
            bool isLatest = ReferenceEquals(delivery, latest);
            bool isInUse = isLatest || Enum.GetValues<Part>().Any(IsShown);
            foreach (var note in delivery.Notes.Where(note => note.Part is { } part ? IsShown(part) : isInUse))
            {
                // What was wrong with an earlier upload as a whole needs no decision once another has come.
                notes.Add(isLatest || note.Part is not null ? note : note with { IsRoutine = true });
            }
        }

        if (!latest.HasAnySource() && history.Deliveries.Any(delivery => delivery.HasAnySource()))
        {
            notes.Add(RowNote.Of(new Remark("earlier-stays", latest.Sender.Submission, latest.Download)));
        }

        return notes;
    }
}
