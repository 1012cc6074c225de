using PagingSim.Cli.Grade.Checking;
using PagingSim.Cli.Grade.Intake;
using PagingSim.Cli.Wording;

namespace PagingSim.Cli.Grade;

/// <summary>One run of <c>grade</c>, up to results that are in place. Each method returns the lines of its summary.</summary>
/// <param name="request">What was asked for.</param>
/// <param name="examiner">What checks the sources.</param>
/// <param name="onProgress">Called after each upload or version, with how many there are.</param>
internal sealed class GradeRun(GradeRequest request, Examiner examiner, Action<int> onProgress)
{
    private readonly ResultWriter writer = new(request.Earlier, request.Continues);

    public async Task<List<string>> Grade(Download download, CancellationToken cancel)
    {
        var grader = new ClassGrader(request.Start, examiner, request.Earlier.Results);
        var record = await grader.Run(download, onProgress, cancel);
        record = record with { Compiler = record.Compiler ?? examiner.Compiler };

        // Late work that came by e-mail does not change which site the class uses.
        if (record.Site is null || download.Site != Site.Plain)
        {
            record = record with { Site = download.Site, IsSiteChosen = request.Detector.Chosen is not null };
        }

        var summary = writer.Publish(record, approved: [], cancel);
        string site = download.Site == Site.Plain ? "plain" : $"{download.Site}";
        int known = download.Uploads.Count - grader.Graded;
        return
        [
            .. summary.Heading($"Graded {grader.Graded} {(grader.Graded == 1 ? "submission" : "submissions")}"),
            $"  Read as a {site} download (--site {Phrasebook.Name(download.Site)})",
            .. summary.Standings(),
            .. summary.OtherCompiler(examiner.Compiler),
            .. ClassSummary.List("Submissions that had been graded before", known == 0 ? [] : [$"{known}"]),
            .. request.Continues ? summary.Changes() : summary.Dropped(request.Earlier.Record),
            .. summary.FilesAndMarks(),
            .. ClassSummary.List("Not counted as submissions", download.Ignored),
            .. summary.WhoNeedsALook(),
        ];
    }

    public async Task<List<string>> Recheck(CancellationToken cancel)
    {
        var rechecker = new Rechecker(examiner, request.Earlier.Sources());
        var summary = writer.Publish(await rechecker.Run(request.Start, onProgress, cancel), approved: [], cancel);
        return
        [
            .. summary.Heading(
                $"Checked {rechecker.Checked} stored {(rechecker.Checked == 1 ? "source" : "sources")} again"
            ),
            .. summary.Standings(),
            .. summary.Changes(),
            .. summary.FilesAndMarks(),
            .. summary.WhoNeedsALook(),
        ];
    }
}
