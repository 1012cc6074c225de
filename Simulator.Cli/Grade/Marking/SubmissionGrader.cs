using PagingSim.Checker.Running;
using PagingSim.Cli.Grade.Intake;
using PagingSim.Cli.Wording;

namespace PagingSim.Cli.Grade.Marking;

/// <summary>What came of a submission.</summary>
/// <param name="Parts">One for each part.</param>
/// <param name="Ungraded">The sources that neither part has, which JPlag still gets.</param>
/// <param name="Remarks">Every choice that was made.</param>
internal sealed record GradedSubmission(MarkedPart[] Parts, List<SourceFile> Ungraded, List<Remark> Remarks);

/// <summary>What every submission of a run is graded with.</summary>
internal sealed record Examiner(Exam Exam, Phrasebook Book, CheckSource Check);

/// <summary>Finds the source of each part of one submission, and checks it.</summary>
/// <param name="submission">What is graded.</param>
/// <param name="examiner">What it is graded with.</param>
/// <param name="findEarlierMark">Gives the mark that the student already has for these files of a part, or null.</param>
/// <param name="cancel">Stops the checks.</param>
internal sealed class SubmissionGrader(
    Submission submission,
    Examiner examiner,
    Func<Part, IReadOnlyList<SourceFile>, Mark?> findEarlierMark,
    CancellationToken cancel
) : IDisposable
{
    private readonly Workspace workspace = new();
    private readonly Dictionary<(SourceFile, Part), MarkedPart> known = [];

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
        List<MarkedPart> parts = [];
        List<SourceFile> passedOver = [];
        foreach (var part in Enum.GetValues<Part>())
        {
            var choice = chooser.Choose(part, tried);
            parts.Add(await Mark(choice.Best, part));
            passedOver.AddRange(choice.PassedOver);
            remarks.AddRange(choice.Remarks.Concat(parts[^1].Remarks).Select(remark => remark with { Part = part }));
        }

        var sources = submission.Files.FindAll(file => !file.IsHeader);
        var ungraded = sources
            .ExceptBy(parts.SelectMany(part => part.Files).Select(file => file.Text), file => file.Text)
            .ToList();

        // While a part has no source, any file that was left out may be the one.
        bool hasBothParts = parts.TrueForAll(part => part.Mark.HasSource());
        var unmentioned = ungraded.ExceptBy(passedOver.Select(file => file.Text), file => file.Text);
        remarks.AddRange(unmentioned.Select(file => new Remark("unused", file.FullName) { IsRoutine = hasBothParts }));
        if (sources.Count == 0 && !submission.IsDamaged)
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

        return new Behaviour(part, (await Check(file, part)).Mark.CoursePassed == examiner.Exam.CourseFiles(part));
    }

    private async Task<MarkedPart> Mark(List<SourceFile> best, Part part)
    {
        if (best is [var only])
        {
            return await Check(only, part);
        }

        var absent = submission.IsDamaged ? Standing.Unreadable : Standing.Missing;
        var standing = best.Count == 0 ? absent : Standing.Ambiguous;
        return new MarkedPart(new Mark(standing), examiner.Book.Say(Phrasebook.Key("feedback", standing)), best)
        {
            IsUnchanged = findEarlierMark(part, best)?.Standing == Standing.Ambiguous,
        };
    }

    private async Task<MarkedPart> Check(SourceFile file, Part part)
    {
        if (!known.TryGetValue((file, part), out var marked))
        {
            marked = FindUnchanged(file, part)
                ?? await examiner.Check(file, part, submission.Files, workspace.Root, cancel);
            known[(file, part)] = marked;
        }

        return marked;
    }

    private MarkedPart? FindUnchanged(SourceFile file, Part part)
    {
        // A source that includes another may have changed with it.
        var files = SourceChecker.FilesOf(file, part, submission.Files);
        bool includesOthers = submission
            .Files.Except(files)
            .Any(other => file.Code.Contains($"{other.Name}\"", StringComparison.Ordinal));
        return !includesOthers && findEarlierMark(part, files) is { } mark
            ? new MarkedPart(mark, Feedback: "", files) { IsUnchanged = true }
            : null;
    }
}
