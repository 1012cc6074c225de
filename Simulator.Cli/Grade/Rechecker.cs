using PagingSim.Cli.Grade.Checking;
using PagingSim.Cli.Grade.Rows;
using PagingSim.Cli.Grade.Storing;

namespace PagingSim.Cli.Grade;

/// <summary>Checks every stored version again. Earlier ones too, since a flag compares with them and a person may choose one.</summary>
internal sealed class Rechecker(Examiner examiner, StoredSources stored)
{
    /// <summary>How many versions were checked.</summary>
    public int Checked { get; private set; }

    public async Task<RunRecord> Run(RunRecord start, Action<int> onChecked, CancellationToken cancel)
    {
        var versions = start.Histories.Select(history => history.Versions.ToArray()).ToList();
        var toCheck = (
            from ofOneHistory in versions
            from item in ofOneHistory.Index()
            where item.Item.Result.Score.Standing != Standing.Ambiguous
            select (Versions: ofOneHistory, item.Index)
        ).ToList();
        await Parallel.ForEachAsync(toCheck, examiner.SideBySide(cancel), async (next, stop) =>
        {
            var version = next.Versions[next.Index];
            next.Versions[next.Index] = version with { Result = await CheckAgain(version, stop) };
            onChecked(toCheck.Count);
        });

        Checked = toCheck.Count(item => !item.Versions[item.Index].Result.IsOutdated);
        return start with
        {
            Histories = [.. start.Histories.Zip(versions, (history, again) => history with { Versions = again })],
            Compiler = examiner.Compiler,
        };
    }

    private async Task<Result> CheckAgain(PartVersion version, CancellationToken cancel)
    {
        if (stored.Restore(version.Sources) is not [_, ..] files)
        {
            return version.Result with { IsOutdated = true };
        }

        var checkedPart = await examiner.CheckAlone(files, version.Part, cancel);
        return Result.Of(checkedPart, version.Part).Replacing(version.Result);
    }
}
