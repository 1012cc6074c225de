using PagingSim.Cli.Grade.Intake;
using PagingSim.Cli.Grade.Rows;
using PagingSim.Cli.Grade.Storing;

namespace PagingSim.Cli.Grade;

/// <summary>What a run has written.</summary>
/// <param name="Before">The class as it was. It has no row on a first run.</param>
/// <param name="After">The class as it is now.</param>
/// <param name="Marks">What was carried over from the earlier sheet.</param>
internal sealed record WrittenResults(ClassTable Before, ClassTable After, TypedMarks Marks);

/// <summary>Drafts every file of a class's results from its record.</summary>
/// <param name="results">The folder.</param>
/// <param name="earlier">What it holds now.</param>
/// <param name="continues">Whether the new record grew out of the earlier one. After <c>--force</c> it did not.</param>
internal sealed class ResultWriter(ResultFolder results, EarlierResults earlier, bool continues)
{
    private readonly ClassTable before =
        continues && earlier.Record is { } record
            ? new ClassTable(record.Histories, record.Roster, results.Folder)
            : new ClassTable([], Roster.None, results.Folder);

    public WrittenResults Commit(RunRecord graded)
    {
        var histories = graded.Histories.ToArray();
        GiveIds(histories);
        var named = new ClassTable(histories, graded.Roster, results.Folder);

        // The sheet is read only now, since someone may have typed into it while the class was graded.
        var marks =
            continues && results.Read(ResultNames.Sheet) is { } sheet
                ? TypedMarks.Carry(TypedCells.Read(sheet, earlier.Format, before.Rows), before, named)
                : TypedMarks.None;
        foreach (var (place, notes) in marks.Remember(named))
        {
            histories[place] = histories[place] with { Marks = notes };
        }

        var after = new ClassTable(histories, graded.Roster, results.Folder);
        var stored = earlier.Sources(results);
        foreach (var row in after.Rows)
        {
            if (row.Work is { } work)
            {
                DraftSources(work, stored);
                DraftFeedback(row, work.Id, graded);
            }
        }

        results.Add(ResultNames.Sheet, GradeSheet.Write(after.Rows, marks));
        results.Add(ResultNames.Index, new IndexPage(after, graded).Write());
        results.Commit(graded with { Histories = histories }, ReplaceableFiles());
        return new WrittenResults(before, after, marks);
    }

    // Feedback is sent to the student that its name says, so the files follow when a row's student is corrected.
    private void GiveIds(History[] histories)
    {
        string? IdToKeep(Work work) =>
            before.Rows.Find(row => row.Work?.Places[0] == work.Places[0] && row.Student == work.Student)?.Id;

        // The second row of 209900001 is 209900001~2 only while there is a first.
        var works = Work.In(histories);
        bool IsAlone(Work work) =>
            works.Count(other =>
                FileNames.Safe(other.Student).Equals(FileNames.Safe(work.Student), StringComparison.OrdinalIgnoreCase)
            ) == 1;
        var kept = works.ConvertAll(work =>
            IdToKeep(work) is { } id && !(id.Contains('~') && IsAlone(work)) ? id : null
        );
        var taken = kept.OfType<string>().ToHashSet(StringComparer.OrdinalIgnoreCase);
        foreach (var (work, keptId) in works.Zip(kept))
        {
            string id = keptId ?? taken.Claim(FileNames.Safe(work.Student));
            work.Places.ForEach(place => histories[place] = histories[place] with { Id = id });
        }
    }

    private void DraftSources(Work work, StoredSources stored)
    {
        foreach (var (name, checksum) in SourceLayout.FilesOf(work))
        {
            // A source that someone has edited stays edited, and one that someone has deleted stays deleted.
            if (continues && stored.WasAt(name, checksum) && earlier.Checksums.TryGetValue(name, out string? written))
            {
                results.Keep(name, written);
            }
            else if ((results.Unstash(checksum) ?? stored.ReadAsItIs(checksum)) is { } contents)
            {
                results.Add(name, contents);
            }
        }
    }

    // Staff may have added a comment to a feedback file, so it is written again only when it would say something else.
    private void DraftFeedback(Row row, string id, RunRecord graded)
    {
        string name = FeedbackFile.NameOf(id);
        byte[] feedback = FeedbackFile.Write(row, graded.Book);
        bool isUnchanged =
            before.Rows.Find(old => old.Id == id) is { } old
            && FeedbackFile.Write(old, graded.Book).SequenceEqual(feedback);
        if (isUnchanged && earlier.Checksums.TryGetValue(name, out string? checksum))
        {
            results.Keep(name, checksum);
        }
        else
        {
            results.Add(name, feedback);
        }
    }

    // Marks that an update carried over are in a sheet that we wrote. --force carries none, and so must keep that sheet.
    private Dictionary<string, string> ReplaceableFiles()
    {
        var replaceable = earlier.Checksums.ToDictionary();
        if (
            !continues
            && results.Read(ResultNames.Sheet) is { } sheet
            && TypedCells.Read(sheet, earlier.Format, rows: []).Columns.Count > 0
        )
        {
            replaceable.Remove(ResultNames.Sheet);
        }

        return replaceable;
    }
}
