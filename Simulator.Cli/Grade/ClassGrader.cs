using System.Collections.Concurrent;
using PagingSim.Cli.Grade.Intake;
using PagingSim.Cli.Grade.Marking;
using PagingSim.Cli.Grade.Writing;

namespace PagingSim.Cli.Grade;

/// <summary>Grades several submissions at once. Each is unpacked when its turn comes and leaves only a row, so memory stays flat.</summary>
internal sealed class ClassGrader(Examination examination, ResultFolder results, Action onGraded)
{
    public async Task<List<Row>> Run(IEnumerable<Upload> uploads, int jobs, CancellationToken cancel)
    {
        HashSet<string> ids = new(StringComparer.OrdinalIgnoreCase);
        ConcurrentBag<Row> rows = [];

        // The loop takes these one at a time and in order, which a zip needs, and which makes the ids the same on every run.
        var submissions = uploads
            .Select(Unpacker.Unpack)
            .Select(submission => (Submission: submission, Id: ids.Claim(FileNames.Safe(submission.Student))));

        // One more than there are limiter, so that none is idle while a check waits for its own build.
        await Parallel.ForEachAsync(
            submissions,
            new ParallelOptions { MaxDegreeOfParallelism = jobs + 1, CancellationToken = cancel },
            async (next, stop) =>
            {
                var (parts, remarks) = await new Marker(next.Submission, examination, stop).Run();
                var row = new Row(
                    next.Id,
                    next.Submission.Student,
                    next.Submission.Name,
                    [.. parts.Select(part => part.Mark)],
                    remarks
                );
                foreach (var (name, contents) in StudentFiles.Of(row, parts, examination.Book))
                {
                    results.Add(name, contents);
                }

                rows.Add(row);
                onGraded();

                // A check lives long enough for its garbage to count as old, which the runtime would let pile up.
                GC.Collect();
            }
        );

        return
        [
            .. rows.GroupBy(row => row.Student)
                .SelectMany(same =>
                    same.Select(row =>
                        same.Count() > 1
                            ? row with
                            {
                                Remarks = [.. row.Remarks, new Remark("twice", same.Count())],
                            }
                            : row
                    )
                )
                .OrderBy(row => row.Student, StringComparer.Ordinal)
                .ThenBy(row => row.Submission, StringComparer.Ordinal)
                .ThenBy(row => row.Id, StringComparer.Ordinal),
        ];
    }
}
