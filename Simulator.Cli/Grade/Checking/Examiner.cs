using PagingSim.Checker.Running;
using PagingSim.Cli.Grade.Intake;
using PagingSim.Cli.Wording;

namespace PagingSim.Cli.Grade.Checking;

/// <summary>What every source of a run is checked with.</summary>
internal sealed record Examiner(Exam Exam, Phrasebook Book, CheckSource Check)
{
    /// <summary>The first line of the compiler's <c>--version</c>, or null when there is no compiler.</summary>
    public string? Compiler { get; init; }

    /// <summary>How many programs may run at once.</summary>
    public int Jobs { get; init; } = 1;

    /// <summary>Checks the files of one version. The one with <c>main</c> comes first.</summary>
    public async Task<CheckedPart> CheckAlone(List<SourceFile> files, Part part, CancellationToken cancel)
    {
        using var workspace = new Workspace();
        files.ForEach(file => workspace.Add(file.Path, file.Contents));
        return await Check(files[0], part, files, workspace.Root, cancel);
    }

    // One more than there are jobs, so that none is idle while a check waits for its own build.
    public ParallelOptions SideBySide(CancellationToken cancel) =>
        new() { MaxDegreeOfParallelism = Jobs + 1, CancellationToken = cancel };
}
