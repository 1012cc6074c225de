using PagingSim.Cli.Grade.Intake;
using PagingSim.Generator.Model;

namespace PagingSim.Cli.Grade.Checking;

/// <summary>What came of a submission.</summary>
/// <param name="Parts">One for each part.</param>
/// <param name="Ungraded">The sources and headers that neither part has, which JPlag still gets.</param>
/// <param name="Remarks">Every choice that was made.</param>
internal sealed record GradedSubmission(CheckedPart[] Parts, List<SourceFile> Ungraded, List<Remark> Remarks);

/// <summary>Finds the source of each part of one submission, and checks it. Its files must be in the folder.</summary>
/// <remarks><paramref name="findEarlierScore"/> gives the student's score for a part and a version's checksum, or null.</remarks>
internal sealed class SubmissionGrader(
    UploadContents submission,
    string folder,
    Examiner examiner,
    Func<Part, string, Score?> findEarlierScore,
    CancellationToken cancel
)
{
    private readonly Dictionary<(SourceFile, Part), CheckedPart> known = [];

    public async Task<GradedSubmission> Run()
    {
        var chooser = new SourceChooser(submission.Files);
        Dictionary<SourceFile, Behaviour?> tried = [];
        foreach (var file in chooser.ToTry)
        {
            tried[file] = await Try(file);
        }

        List<Remark> remarks = [.. submission.Remarks];
        List<CheckedPart> parts = [];
        foreach (var part in Enum.GetValues<Part>())
        {
            var choice = chooser.Choose(part, tried);
            parts.Add(
                choice is null
                    ? new CheckedPart(new Score(Standing.Missing), Feedback: "", Files: [])
                    : await Check(choice.File, part)
            );
            if (choice?.Remark is { } remark)
            {
                remarks.Add(remark with { Part = part });
            }

            if (
                choice is null
                && submission.Reports.Find(report => FileNames.PartIn(report.Name) == part) is { } document
            )
            {
                remarks.Add(new Remark("part-as-document", part.Name(), document.Name) { Part = part });
            }
        }

        var used = parts.SelectMany(part => part.Files).ToList();
        var ungraded = submission.Files.ExceptBy(used.Select(file => file.Text), file => file.Text).ToList();
        remarks.AddRange(ungraded.Where(file => !file.IsHeader).Select(file => OnALeftOver(file, used)));
        if (submission.Documents is [_, _, ..] documents)
        {
            string names = string.Join(", ", documents.Select(document => document.Name));
            remarks.Add(new Remark("several-documents", names) { Topic = Topic.Report });
        }

        if (submission is { Report: ReportKind.Missing, NamedLikeReports: [var unusable, ..] })
        {
            remarks.Add(new Remark("no-report", unusable));
        }

        if (submission.Files.TrueForAll(file => file.IsHeader) && !submission.IsDamaged)
        {
            remarks.Add(new Remark("no-source"));
        }

        return new GradedSubmission([.. parts], ungraded, remarks);
    }

    // kim/os3-1.c is no backup of lee/os3-1.c, however well that does: these may be two students.
    private Remark OnALeftOver(SourceFile file, List<SourceFile> used)
    {
        bool hasANumber = submission
            .Names.Wrappers.Concat(submission.Names.Sources)
            .SelectMany(StudentNumbers.In)
            .Any();
        bool hasATwin = used.Exists(other => (other.Name, other.Origin.Length) == (file.Name, file.Origin.Length));
        bool mayBeABackup = hasANumber || submission.Names.Person is not null || !hasATwin;
        return new Remark("unused", file.FullName) { Topic = mayBeABackup ? Topic.LeftOver : null };
    }

    private async Task<Behaviour?> Try(SourceFile file)
    {
        var takenFor = Enum.GetValues<Part>().Where(part => FindUnchanged(file, part) is not null).ToList();
        if ((takenFor is [var earlier] ? earlier : (await Check(file, Part.Flat)).PrintsPart) is not { } part)
        {
            return null;
        }

        return new Behaviour(part, (await Check(file, part)).Score.CoursePassed == examiner.Exam.CourseFiles(part));
    }

    private async Task<CheckedPart> Check(SourceFile file, Part part)
    {
        if (!known.TryGetValue((file, part), out var checkedPart))
        {
            checkedPart = FindUnchanged(file, part)
                ?? await examiner.Check(file, part, submission.Files, folder, cancel);
            known[(file, part)] = checkedPart;
        }

        return checkedPart;
    }

    private CheckedPart? FindUnchanged(SourceFile file, Part part)
    {
        var files = PartSources.Of(file, part, submission.Files);
        return findEarlierScore(part, PartSources.ChecksumOf(files)) is { } score
            ? new CheckedPart(score, Feedback: "", files)
            : null;
    }
}
