using PagingSim.Checker.Running;
using PagingSim.Cli.Grade.Intake;

namespace PagingSim.Cli.Grade.Checking;

/// <summary>What came of a submission.</summary>
/// <param name="Parts">One for each part.</param>
/// <param name="Ungraded">The sources and headers that neither part has, which JPlag still gets.</param>
/// <param name="Remarks">Every choice that was made.</param>
internal sealed record GradedSubmission(CheckedPart[] Parts, List<SourceFile> Ungraded, List<Remark> Remarks);

/// <summary>Finds the source of each part of one submission, and checks it.</summary>
/// <remarks><paramref name="findEarlierScore"/> gives the student's mark for a part and a version's checksum, or null.</remarks>
internal sealed class SubmissionGrader(
    UploadContents submission,
    Examiner examiner,
    Func<Part, string, Score?> findEarlierScore,
    CancellationToken cancel
) : IDisposable
{
    private readonly Workspace workspace = new();
    private readonly Dictionary<(SourceFile, Part), CheckedPart> known = [];

    public async Task<GradedSubmission> Run()
    {
        submission.Files.ForEach(file => workspace.Add(file.Path, file.Contents));
        var chooser = new SourceChooser(submission.Files);
        Dictionary<SourceFile, Behaviour?> tried = [];
        foreach (var file in chooser.ToTry)
        {
            tried[file] = await Try(file);
        }

        List<Remark> remarks = [.. submission.Remarks];
        List<CheckedPart> parts = [];
        List<SourceFile> passedOver = [];
        foreach (var part in Enum.GetValues<Part>())
        {
            var choice = chooser.Choose(part, tried);
            parts.Add(await Score(choice.Best, part));
            passedOver.AddRange(choice.PassedOver);
            remarks.AddRange(choice.Remarks.Select(remark => remark with { Part = part }));
        }

        var used = parts.SelectMany(part => part.Files).Select(file => file.Text);
        var ungraded = submission.Files.ExceptBy(used, file => file.Text).ToList();

        // If 3-2 is missing, an ungraded paging.c may be the student's 3-2, so a person should look.
        bool hasBothParts = parts.TrueForAll(part => part.Files.Count > 0);
        var unmentioned = ungraded
            .Where(file => !file.IsHeader)
            .ExceptBy(passedOver.Select(file => file.Text), file => file.Text);
        remarks.AddRange(unmentioned.Select(file => new Remark("unused", file.FullName) { IsRoutine = hasBothParts }));
        if (submission.Files.TrueForAll(file => file.IsHeader) && !submission.IsDamaged)
        {
            remarks.Add(new Remark("no-source"));
        }

        return new GradedSubmission([.. parts], ungraded, remarks);
    }

    public void Dispose() => workspace.Dispose();

    private async Task<Behaviour?> Try(SourceFile file)
    {
        var takenFor = Enum.GetValues<Part>().Where(part => FindUnchanged(file, part) is not null).ToList();
        if ((takenFor is [var earlier] ? earlier : (await Check(file, Part.Flat)).PrintsPart) is not { } part)
        {
            return null;
        }

        return new Behaviour(part, (await Check(file, part)).Score.CoursePassed == examiner.Exam.CourseFiles(part));
    }

    private async Task<CheckedPart> Score(List<SourceFile> best, Part part)
    {
        if (best is [var only])
        {
            return await Check(only, part);
        }

        if (best.Count == 0)
        {
            return new CheckedPart(new Score(Standing.Missing), Feedback: "", Files: []);
        }

        var files = PartSources.WithIncluded(best, submission.Files);
        return new CheckedPart(new Score(Standing.Ambiguous), examiner.Book.Say("feedback.ambiguous"), files);
    }

    private async Task<CheckedPart> Check(SourceFile file, Part part)
    {
        if (!known.TryGetValue((file, part), out var checkedPart))
        {
            checkedPart = FindUnchanged(file, part)
                ?? await examiner.Check(file, part, submission.Files, workspace.Root, cancel);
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
