using PagingSim.Cli.Grade.Intake;
using PagingSim.Cli.Grade.Marking;
using PagingSim.Cli.Grade.Storing;

namespace PagingSim.Cli.Grade;

/// <summary>One run of <c>grade</c>, from a download to results that are in place.</summary>
internal static class GradeRun
{
    /// <returns>The lines of the summary.</returns>
    public static async Task<List<string>> Run(
        GradeRequest request,
        Download download,
        Examiner examiner,
        ResultFolder results,
        Action<int> onGraded,
        CancellationToken cancel
    )
    {
        var grader = new ClassGrader(request.Start, examiner, results);
        var record = await grader.Run(download, request.Jobs, onGraded, cancel);

        // Late work that came by e-mail does not change which site the class uses.
        if (record.Site is null || download.Site != Site.Plain)
        {
            record = record with { Site = download.Site, IsSiteChosen = request.Detector.Chosen is not null };
        }

        // From here on, Ctrl-C waits for the results to be whole.
        cancel.ThrowIfCancellationRequested();
        var written = new ResultWriter(request, results, examiner.Book).Commit(record);
        results.Publish();
        return new ClassSummary(request, download, grader.Graded, written).Lines(results);
    }
}
