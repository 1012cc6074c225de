using PagingSim.Checker.Running;
using PagingSim.Cli.Grade.Intake;
using PagingSim.Cli.Wording;

namespace PagingSim.Cli.Grade.Marking;

/// <summary>What came of a submission.</summary>
/// <param name="Parts">One for each part.</param>
/// <param name="Ungraded">The sources that neither part has, which JPlag still gets.</param>
/// <param name="Remarks">Every choice that was made.</param>
internal sealed record GradedSubmission(MarkedPart[] Parts, List<SourceFile> Ungraded, List<Remark> Remarks);

/// <summary>Finds the source of each part of one submission, and checks it.</summary>
internal sealed class SubmissionGrader(Submission submission, SourceChecker checker, CancellationToken cancel)
    : IDisposable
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
            remarks.AddRange([.. choice.Remarks, .. parts[^1].Remarks]);
        }

        var sources = submission.Files.FindAll(file => !file.IsHeader);
        var ungraded = sources
            .ExceptBy(parts.SelectMany(part => part.Files).Select(file => file.Text), file => file.Text)
            .ToList();
        var unmentioned = ungraded.ExceptBy(passedOver.Select(file => file.Text), file => file.Text);
        remarks.AddRange(unmentioned.Select(file => new Remark("unused", file.FullName)));
        if (sources.Count == 0 && !submission.IsDamaged)
        {
            remarks.Add(new Remark("no-source"));
        }

        return new GradedSubmission([.. parts], ungraded, remarks);
    }

    public void Dispose() => workspace.Dispose();

    private async Task<Behaviour?> Try(SourceFile file)
    {
        if ((await Check(file, Part.Flat)).PrintsPart is not { } part)
        {
            return null;
        }

        return new Behaviour(part, (await Check(file, part)).Mark.CoursePassed == checker.Exam.CourseFiles(part));
    }

    private async Task<MarkedPart> Mark(List<SourceFile> best, Part part)
    {
        if (best is [var only])
        {
            return await Check(only, part);
        }

        var absent = submission.IsDamaged ? Standing.Unreadable : Standing.Missing;
        var standing = best.Count == 0 ? absent : Standing.Ambiguous;
        return new MarkedPart(new Mark(standing), checker.Book.Say(Phrasebook.Key("feedback", standing)), best);
    }

    private async Task<MarkedPart> Check(SourceFile file, Part part)
    {
        if (!known.TryGetValue((file, part), out var marked))
        {
            known[(file, part)] = marked = await checker.Check(file, part, submission.Files, workspace.Root, cancel);
        }

        return marked;
    }
}
