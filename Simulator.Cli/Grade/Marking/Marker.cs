using System.Text;
using PagingSim.Checker.Running;
using PagingSim.Cli.Grade.Intake;
using PagingSim.Cli.Wording;
using PagingSim.Generator.Model;

namespace PagingSim.Cli.Grade.Marking;

/// <summary>Finds the source of each part of one submission, and checks it. Every choice leaves a remark.</summary>
internal sealed class Marker(Submission submission, Examination examination, CancellationToken cancel)
{
    private const int MostSourcesTried = 6;

    private readonly List<Remark> remarks = [.. submission.Remarks];
    private readonly HashSet<SourceFile> used = [];

    public async Task<(Marked[] Parts, List<Remark> Remarks)> Run()
    {
        using var workspace = new Workspace();
        submission.Files.ForEach(file => workspace.Add(file.Path, file.Contents));
        var unnamed = Different(submission.Files.Where(file => file.HasMain && FileNames.PartIn(file.Name) is null));
        Marked[] parts =
        [
            await MarkPart(Part.Flat, unnamed, workspace),
            await MarkPart(Part.TwoLevel, unnamed, workspace),
        ];

        bool wasTried = Array.Exists(parts, marked => marked.Mark.Standing == Standing.Missing);
        var left = Different(submission.Files.Where(file => !file.IsHeader))
            .Where(file => !used.Any(other => other.Contents.SequenceEqual(file.Contents)));
        remarks.AddRange(
            left.Select(file => new Remark(
                wasTried && unnamed.Take(MostSourcesTried).Contains(file) ? "no-part" : "unused",
                file.Path
            ))
        );
        remarks.AddRange(
            submission.IsDamaged || submission.Files.Exists(file => !file.IsHeader) ? [] : [new Remark("no-source")]
        );
        return (parts, remarks);
    }

    // The same file twice is no choice. The copy with the handout's name stands for both.
    private static List<SourceFile> Different(IEnumerable<SourceFile> files) =>
        [
            .. files
                .OrderBy(file => !Enum.GetValues<Part>().Any(part => FileNames.IsHandouts(file.Name, part)))
                .DistinctBy(file => Encoding.Latin1.GetString(file.Contents)),
        ];

    private async Task<Marked> MarkPart(Part part, List<SourceFile> unnamed, Workspace workspace)
    {
        Task<Marked> Check(SourceFile file) => examination.Check(submission, workspace.Root, file, part, cancel);
        var named = Different(submission.Files.Where(file => !file.IsHeader && FileNames.PartIn(file.Name) == part));
        var candidates = named.Exists(file => file.HasMain) ? named.FindAll(file => file.HasMain) : named;
        Dictionary<SourceFile, Marked> passing = [];
        if (candidates.Count == 0)
        {
            foreach (var file in unnamed.Take(MostSourcesTried))
            {
                _ =
                    await Check(file) is var tried
                    && examination.PassesTheCoursesFiles(tried.Mark)
                    && passing.TryAdd(file, tried);
            }

            // A folder's name is weaker than behaviour: a Mac names it after the zip, which Canvas may end with -1.
            candidates =
                passing.Count > 0
                    ? [.. passing.Keys]
                    : unnamed.FindAll(file =>
                        IsInFolderOf(part, file) && unnamed.Exists(other => IsInFolderOf(part.Other(), other))
                    );
        }

        var marked = candidates switch
        {
            [] => Unchecked(submission.IsDamaged ? Standing.Unreadable : Standing.Missing, []),
            [var only] => passing.GetValueOrDefault(only) ?? await Check(only),
            _ => Unchecked(Standing.Ambiguous, candidates),
        };
        used.UnionWith(marked.Files);
        remarks.AddRange(
            candidates switch
            {
                [var only] when !FileNames.IsHandouts(only.Name, part) =>
                [
                    new Remark(passing.Count > 0 ? "by-behaviour" : "odd-name", part.Name(), only.Name),
                ],
                [_, _, ..] =>
                [
                    new Remark(
                        "ambiguous",
                        part.Name(),
                        string.Join(", ", candidates.Select(file => string.Join('/', file.Origin)))
                    ),
                ],
                _ => [],
            }
        );
        remarks.AddRange(marked.Remarks);
        return marked;
    }

    private static bool IsInFolderOf(Part part, SourceFile file) =>
        file.Origin is [.., var folder, _] && FileNames.PartIn(folder) == part;

    private Marked Unchecked(Standing standing, List<SourceFile> files) =>
        new(new Mark(standing), examination.Book.Say(Phrasebook.Key("feedback", standing)) + "\n", files, []);
}
