using PagingSim.Cli.Grade.Intake;
using PagingSim.Cli.Grade.Rows;
using PagingSim.Cli.Grade.Storing;
using PagingSim.Cli.Wording;

namespace PagingSim.Cli.Grade;

/// <summary>Writes every file of a class's results from its record.</summary>
/// <param name="earlier">What the folder holds now.</param>
/// <param name="continues">Whether the new record grew out of the earlier one. After <c>--force</c> it did not.</param>
internal sealed class ResultWriter(EarlierResults earlier, bool continues)
{
    private readonly ResultFolder results = earlier.Results;
    private readonly ClassTable before = continues ? earlier.Table : ClassTable.Empty;

    /// <summary>Puts the results in place. A row that a person approves is approved as it is written.</summary>
    public ClassSummary Publish(RunRecord record, List<Row> approved, CancellationToken cancel)
    {
        var summary = Draft(record, approved, cancel);
        results.Publish();
        return summary;
    }

    public ClassSummary Draft(RunRecord graded, List<Row> approved, CancellationToken cancel)
    {
        // The sheet is read only now, since someone may have typed into it while the class was graded.
        var rows = RowList.Of(graded.Histories, graded.Roster);
        var typed = continues ? earlier.ReadSheet() : new TypedCells();
        var marks = new TypedMarks(typed, rows, graded);
        var record = marks.NoteIn(WithIds(graded, rows), rows);
        record = record.Approve(approved);

        var table = record.Table(results.Folder);
        var stored = earlier.Sources();
        var oldRows = before.Rows.ToLookup(row => row.Id);
        foreach (var row in table.Rows)
        {
            cancel.ThrowIfCancellationRequested();
            if (row.Work is { } work)
            {
                DraftSources(work, stored);
                DraftFeedback(row, oldRows[work.Id].FirstOrDefault(), FeedbackFile.NameOf(work.Id), record.Book);
            }
        }

        results.Add(ResultNames.Sheet, GradeSheet.Write(table.Rows, marks));
        results.Add(ResultNames.Index, new IndexPage(table, record).Write());
        var checksums = table.Rows.Select(GradeSheet.CellsOf).Select(GradeSheet.ChecksumsOf);
        record = record with
        {
            WrittenCells =
            [
                .. record.WrittenCells.Union(checksums.SelectMany(line => new[] { line.Line, line.Notes })),
            ],
        };

        // From here on, Ctrl-C waits for the results to be whole.
        cancel.ThrowIfCancellationRequested();
        results.Commit(record, FindReplaceableFiles(typed, marks));
        return new ClassSummary(record, before, table, marks, results);
    }

    // Feedback is sent to the student that its name says, so the files follow when a row's student is corrected.
    private RunRecord WithIds(RunRecord record, List<Row> rows)
    {
        rows = [.. rows.Where(row => row.Work is not null).OrderBy(row => row.Places[0])];
        var namesakes = rows.ToLookup(row => FileNames.Safe(row.Student), StringComparer.OrdinalIgnoreCase);
        Dictionary<int, string> ids = [];
        foreach (var row in rows)
        {
            var old = before
                .RowsAt([row.Places[0]])
                .Find(old => (old.Places[0], old.Student) == (row.Places[0], row.Student));

            // The second row of 209900001 is 209900001~2 only while there is a first.
            if (old?.Id is { } id && (!id.Contains('~') || namesakes[FileNames.Safe(row.Student)].Count() > 1))
            {
                ids[row.Places[0]] = id;
            }
        }

        var taken = ids.Values.ToHashSet(StringComparer.OrdinalIgnoreCase);
        foreach (var row in rows.Where(row => !ids.ContainsKey(row.Places[0])))
        {
            ids[row.Places[0]] = taken.Claim(FileNames.Safe(row.Student));
        }

        return record.Change(rows, (row, history) => history with { Id = ids[row.Places[0]] });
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
    private void DraftFeedback(Row row, Row? old, string name, Phrasebook book)
    {
        byte[] feedback = FeedbackFile.Write(row, book);
        bool isUnchanged = old is not null && FeedbackFile.Write(old, book).SequenceEqual(feedback);
        if (isUnchanged && earlier.Checksums.TryGetValue(name, out string? checksum))
        {
            results.Keep(name, checksum);
        }
        else
        {
            results.Add(name, feedback);
        }
    }

    /// <summary>The checksums of the files that may be replaced or removed. Any other is kept.</summary>
    private Dictionary<string, string> FindReplaceableFiles(TypedCells typed, TypedMarks marks)
    {
        var replaceable = earlier.Checksums.ToDictionary();

        // Marks that an earlier run carried over are in a sheet that we wrote.
        bool losesMarks = continues ? marks.Unmatched.Count > 0 : earlier.Record?.Marks.Count > 0;
        if (losesMarks)
        {
            replaceable.Remove(ResultNames.Sheet);
        }
        else if (typed.ChecksumOfTheSheet is { } asItWasRead)
        {
            replaceable[ResultNames.Sheet] = asItWasRead;
        }

        if (continues)
        {
            earlier.FindSourcesOfNoRow().ForEach(name => replaceable.Remove(name));
        }

        return replaceable;
    }
}
