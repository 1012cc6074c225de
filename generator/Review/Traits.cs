using PagingSim.Generator.Model;

namespace PagingSim.Generator.Review;

/// <summary>
/// What can be said of a changed line besides its edit. A count that grows in the process that failed, and one that
/// wrongly grows in the first process, are the same edit: only their traits tell them apart.
/// </summary>
internal static class Traits
{
    // Any two lines share something by chance.
    private const int FewestLinesToCompare = 3;

    /// <summary>What is true of every one of these lines, before the edit and after it, in words that follow "All are".</summary>
    public static List<string> SharedBy(List<Occurrence> kind)
    {
        if (kind.Count < FewestLinesToCompare)
        {
            return [];
        }

        bool isOfSeveralRuns = kind.Exists(occurrence => occurrence.Comparison != kind[0].Comparison);
        IEnumerable<string> Of(Comparison comparison, SnapshotText text, TextLine? line) =>
            OfTheProcess(text, line?.Identity?.Pid).Concat(isOfSeveralRuns ? OfTheRun(comparison, text) : []);

        List<string>? shared = null;
        foreach (var (comparison, line, _) in kind.TakeWhile(_ => shared is not []))
        {
            var before = Of(comparison, comparison.Before, line.Old ?? line.New);
            var after = Of(comparison, comparison.After, line.New ?? line.Old);
            shared = [.. before.Intersect(after).Intersect(shared ?? before)];
        }

        return shared ?? [];
    }

    private static IEnumerable<string> OfTheProcess(SnapshotText text, long? pid)
    {
        if (pid is null)
        {
            yield break;
        }

        yield return $"in process {pid}";
        if (pid == text.Report.FirstOrDefault()?.Pid)
        {
            yield return "in the first process";
        }

        if (pid == text.Report.FindLast(line => line.Pid is not null)?.Pid)
        {
            yield return "in the last process";
        }

        if (pid == text.StarvedPid)
        {
            yield return "in the process that found no frame";
        }
    }

    private static IEnumerable<string> OfTheRun(Comparison comparison, SnapshotText text)
    {
        var (fixture, part) = comparison.Case;
        yield return $"in part {part.Name()}";
        if (text.End is RunEnd.Finishes or RunEnd.OutOfMemory)
        {
            yield return text.End == RunEnd.Finishes ? "in runs that finish" : "in runs that are out of memory";
        }

        yield return $"in cases whose manifest ending is {fixture.EndingIn(part).Name()}";
        if (text.Input?.Header is not null)
        {
            yield return "in inputs with a header";
        }
    }
}
