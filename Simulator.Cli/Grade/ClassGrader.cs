using System.Collections.Concurrent;
using PagingSim.Cli.Grade.Intake;
using PagingSim.Cli.Grade.Marking;
using PagingSim.Cli.Grade.Storing;

namespace PagingSim.Cli.Grade;

/// <summary>Grades several submissions at once. Each is unpacked when its time comes and leaves only a row, so memory stays flat.</summary>
internal sealed class ClassGrader(
    SourceChecker checker,
    Roster roster,
    ResultFolder results,
    IEnumerable<Row> earlierRows
)
{
    private readonly HashSet<string> ids = new(
        earlierRows.Select(row => row.Id).OfType<string>(),
        StringComparer.OrdinalIgnoreCase
    );

    /// <summary>The earlier rows that no new submission replaces.</summary>
    public List<Row> Staying { get; } = [.. earlierRows];

    public List<Row> Replaced { get; } = [];

    /// <summary>Returns the new rows.</summary>
    public async Task<List<Row>> Run(IEnumerable<Upload> uploads, int jobs, Action onGraded, CancellationToken cancel)
    {
        ConcurrentBag<Row> rows = [];

        // One more than there are jobs, so that none is idle while a check waits for its own build.
        var options = new ParallelOptions { MaxDegreeOfParallelism = jobs + 1, CancellationToken = cancel };

        // The loop takes these one at a time and in order, which a zip needs, and which makes the ids the same on every run.
        await Parallel.ForEachAsync(uploads.Select(Admit), options, async (next, stop) =>
        {
            var row = await Grade(next.Submission, next.Identity, next.Id, stop);
            rows.Add(row);
            onGraded();

            // A check lives long enough for its garbage to count as old, which the runtime would let pile up.
            if (row.Marks.Any(mark => mark.Cases is not null))
            {
                GC.Collect();
            }
        });
        return [.. rows];
    }

    /// <summary>A guess at the student must never cost that student's earlier row.</summary>
    private static bool Replaces(Identity identity, string submission, Row earlier)
    {
        if (earlier.Submission != submission)
        {
            return identity.IsSure && earlier.Student == identity.Student;
        }

        // It is the same download again, unless two students have given their zips one name.
        return earlier.Student == identity.Student
            || earlier.Student == submission
            || identity.Numbers.Contains(earlier.Student);
    }

    private (Submission Submission, Identity Identity, string Id) Admit(Upload upload)
    {
        var submission = Unpacker.Unpack(upload);
        var identity = StudentIdentifier.Identify(submission.Names, roster);
        foreach (var row in Staying.FindAll(row => Replaces(identity, upload.Name, row)))
        {
            Staying.Remove(row);
            Replaced.Add(row);
            ids.Remove(row.Id ?? "");
        }

        return (submission, identity, ids.Claim(FileNames.Safe(identity.Student)));
    }

    private async Task<Row> Grade(Submission submission, Identity identity, string id, CancellationToken cancel)
    {
        using var grader = new SubmissionGrader(submission, checker, cancel);
        var graded = await grader.Run();
        var notes = identity.Remarks.Concat(graded.Remarks).Select(RowNote.Of).Distinct();
        var row = new Row(
            id,
            identity.Student,
            submission.Names.Submission,
            [.. graded.Parts.Select(part => part.Mark)],
            [.. notes]
        )
        {
            Report = submission.Report,
        };
        foreach (var (name, contents) in StudentFiles.Of(id, row, graded, checker.Book))
        {
            results.Add(name, contents);
        }

        return row;
    }
}
