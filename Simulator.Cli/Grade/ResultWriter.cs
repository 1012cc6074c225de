using PagingSim.Cli.Grade.Intake;
using PagingSim.Cli.Grade.Rows;
using PagingSim.Cli.Grade.Storing;
using PagingSim.Cli.Wording;

namespace PagingSim.Cli.Grade;

/// <summary>What a run has written.</summary>
/// <param name="Before">The class as it was. It has no row of a submission on a first run.</param>
/// <param name="After">The class as it is now.</param>
/// <param name="Marks">What was carried over from the earlier sheet.</param>
internal sealed record WrittenResults(ClassTable Before, ClassTable After, TypedMarks Marks);

/// <summary>Drafts every file of a class's results from its record.</summary>
internal sealed class ResultWriter(GradeRequest request, ResultFolder results, Phrasebook book)
{
    private readonly IReadOnlyList<History> old = request.Start.Histories;
    private readonly IReadOnlyDictionary<string, string> checksums = request.Earlier.Checksums;

    public WrittenResults Commit(RunRecord graded)
    {
        var before = new ClassTable(old, request.Earlier.Record?.Roster ?? Roster.None);
        var unnamed = new ClassTable(graded.Histories, graded.Roster);

        // The sheet is read only now, since someone may have typed into it while the class was graded.
        var marks =
            results.Read(ResultNames.Sheet) is { } sheet && request.IsUpdate
                ? TypedMarks.Carry(sheet, request.Earlier.Format, before.Rows, unnamed.Rows)
                : new TypedMarks();
        var histories = GiveIds(graded.Histories, before, unnamed);
        histories =
        [
            .. histories.Zip(unnamed.HandedIn, (history, row) => NoteOutdatedMarks(history, row, before, marks)),
        ];
        var after = new ClassTable(histories, graded.Roster);

        foreach (var (place, history) in histories.Index())
        {
            var earlier = old.ElementAtOrDefault(place);
            DraftSources(history, earlier);
            DraftFeedback(history, earlier, after.HandedIn[place]);
        }

        results.Add(ResultNames.Sheet, GradeSheet.Write(after.Rows, marks));
        results.Add(ResultNames.Index, new IndexPage(after, graded.Exam, request.Settings, book).Write());
        results.Commit(graded with { Histories = histories }, ReplaceableFiles());
        return new WrittenResults(before, after, marks);
    }

    // Feedback is sent to the student that its name says, so the files follow when a row's student is corrected.
    private static List<History> GiveIds(IReadOnlyList<History> histories, ClassTable before, ClassTable after)
    {
        bool KeepsItsId(int place) =>
            before.HandedIn.ElementAtOrDefault(place)?.Student == after.HandedIn[place].Student;
        var taken = histories
            .Where((_, place) => KeepsItsId(place))
            .Select(history => history.Id)
            .ToHashSet(StringComparer.OrdinalIgnoreCase);
        return
        [
            .. histories.Select(
                (history, place) =>
                    KeepsItsId(place)
                        ? history
                        : history with
                        {
                            Id = taken.Claim(FileNames.Safe(after.HandedIn[place].Student)),
                        }
            ),
        ];
    }

    // The flag stays through later updates, until someone changes the marks.
    private static History NoteOutdatedMarks(History history, Row row, ClassTable before, TypedMarks marks)
    {
        string? typed = marks.TextOf(row);
        bool isOutdated = before.ChangedParts(row).Count > 0 || typed == history.MarksWhenGraded;
        return history with { MarksWhenGraded = isOutdated ? typed : null };
    }

    private void DraftSources(History history, History? earlier)
    {
        var earlierSources = earlier is null ? [] : StudentFiles.SourcesOf(earlier).ToList();
        foreach (var source in StudentFiles.SourcesOf(history))
        {
            if (earlierSources.Contains(source) && checksums.TryGetValue(source.Name, out string? checksum))
            {
                results.Keep(source.Name, checksum);
                continue;
            }

            // A source that someone has deleted stays deleted.
            var copies = earlierSources
                .Where(copy => copy.Checksum == source.Checksum)
                .Select(copy => results.Read(copy.Name));
            if ((results.Unstash(source.Checksum) ?? copies.FirstOrDefault(copy => copy is not null)) is { } contents)
            {
                results.Add(source.Name, contents);
            }
        }
    }

    private void DraftFeedback(History history, History? earlier, Row row)
    {
        string name = StudentFiles.FeedbackName(history.Id);
        bool isUntouched = earlier?.Id == history.Id && ReferenceEquals(earlier.Deliveries, history.Deliveries);
        if (isUntouched && checksums.TryGetValue(name, out string? checksum))
        {
            results.Keep(name, checksum);
        }
        else
        {
            results.Add(name, StudentFiles.Feedback(row, book));
        }
    }

    // Marks that an update carried over are in a sheet that we wrote. --force carries none, and so must keep that sheet.
    private Dictionary<string, string> ReplaceableFiles()
    {
        var replaceable = checksums.ToDictionary();
        if (!request.IsUpdate && results.Read(ResultNames.Sheet) is { } sheet)
        {
            if (TypedMarks.Carry(sheet, request.Earlier.Format, before: [], after: []).Columns.Count > 0)
            {
                replaceable.Remove(ResultNames.Sheet);
            }
        }

        return replaceable;
    }
}
