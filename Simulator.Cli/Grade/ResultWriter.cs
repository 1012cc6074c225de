using PagingSim.Cli.Grade.Intake;
using PagingSim.Cli.Grade.Rows;
using PagingSim.Cli.Grade.Storing;

namespace PagingSim.Cli.Grade;

/// <summary>Writes every file of a class's results from its record.</summary>
/// <param name="earlier">What the folder holds now.</param>
/// <param name="continues">Whether the new record grew out of the earlier one. After <c>--force</c> it did not.</param>
internal sealed class ResultWriter(EarlierResults earlier, bool continues)
{
    private readonly ResultFolder results = earlier.Results;
    private readonly ClassTable before =
        continues && earlier.Record is { } start
            ? start.Table(earlier.Results.Folder)
            : new ClassTable([], Roster.None, earlier.Results.Folder, []);

    /// <summary>Puts the results in place. A row that a person approves is approved as it is written.</summary>
    public ClassSummary Publish(RunRecord record, Work? approved, CancellationToken cancel)
    {
        // From here on, Ctrl-C waits for the results to be whole.
        cancel.ThrowIfCancellationRequested();
        var summary = Draft(record, approved);
        results.Publish();
        return summary;
    }

    public ClassSummary Draft(RunRecord graded, Work? approved)
    {
        // The sheet is read only now, since someone may have typed into it while the class was graded.
        var (record, marks) = CarryMarks(WithIds(graded));
        var after = record.Table(results.Folder);
        if (after.RowsAt(approved?.Places ?? []) is [{ Work: { } itsWork } itsRow])
        {
            record = record.Approve(itsWork, Approval.Of(itsRow, itsWork));
            after = record.Table(results.Folder);
        }

        var stored = earlier.Sources();
        foreach (var row in after.Rows)
        {
            if (row.Work is { } work)
            {
                DraftSources(work, stored);
                DraftFeedback(row, work.Id, record);
            }
        }

        results.Add(ResultNames.Sheet, GradeSheet.Write(after.Rows, marks));
        results.Add(ResultNames.Index, new IndexPage(after, record).Write());
        results.Commit(record, ReplaceableFiles(marks));
        return new ClassSummary(record, before, after, marks, results);
    }

    /// <summary>Reads the sheet, and notes in the record whose each mark is and which may be out of date. It writes nothing.</summary>
    public (RunRecord Record, TypedMarks Marks) CarryMarks(RunRecord record)
    {
        var typed =
            continues && earlier.ReadSheet() is { } sheet
                ? TypedCells.Read(sheet, earlier.Columns, before.Rows)
                : new TypedCells();
        var table = record.Table(results.Folder);
        var marks = new TypedMarks(typed, before, table, record);
        foreach (var row in table.Rows)
        {
            string? outdated = marks.FindOutdated(row);
            record = record.Change(row.Work?.Places ?? [], history => history with { OutdatedMarks = outdated });
        }

        return (record with { OwnCells = marks.OwnCells }, marks);
    }

    // Feedback is sent to the student that its name says, so the files follow when a row's student is corrected.
    private RunRecord WithIds(RunRecord record)
    {
        string? IdToKeep(Work work) =>
            before.Rows.Find(row => row.Work?.Places[0] == work.Places[0] && row.Student == work.Student)?.Id;

        // The second row of 209900001 is 209900001~2 only while there is a first.
        var works = Work.In(record.Histories);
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
            record = record.Change(work.Places, history => history with { Id = id });
        }

        return record;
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

    // Marks that an earlier run carried over are in a sheet that we wrote. It must be kept unless all are carried again.
    private Dictionary<string, string> ReplaceableFiles(TypedMarks marks)
    {
        bool HasTypedColumns() =>
            results.Read(ResultNames.Sheet) is { } sheet
            && TypedCells.Read(SavedText.Decode(sheet), earlier.Columns, rows: []).Columns.Count > 0;
        bool losesMarks = continues ? marks.Unmatched.Count > 0 : HasTypedColumns();
        return earlier.Checksums.Where(file => !(losesMarks && file.Key == ResultNames.Sheet)).ToDictionary();
    }
}
