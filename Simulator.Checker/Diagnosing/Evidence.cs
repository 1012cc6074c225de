using PagingSim.Checker.Judging;

namespace PagingSim.Checker.Diagnosing;

/// <summary>Picks the accesses of our trace that a line of the report comes from.</summary>
internal static class Evidence
{
    private const int MostAccesses = 3;

    public static List<Access> For(TracedRun run, Difference? difference)
    {
        // A needless stop is about the whole run, whichever line it displaced.
        var topic = difference is null or { Actual: ReportLabels.OutOfMemory }
            ? null
            : Topics(run.Result).ElementAtOrDefault(difference.Index);
        var (concerns, isEntry) = topic ?? WholeRun;

        // The counters of every process stop at the access that ran out of memory.
        var stop = run.Result.IsOutOfMemory && !isEntry ? run.Accesses.LastOrDefault() : null;
        var accesses = run.Accesses.Where(access => concerns(access) || access == stop).ToList();

        // An entry got its frame from the first access that read it.
        return isEntry && accesses.Count > MostAccesses
            ? [accesses[0], .. accesses.TakeLast(MostAccesses - 1)]
            : [.. accesses.TakeLast(MostAccesses)];
    }

    private static Topic WholeRun => new(_ => true);

    // One for each line of the report before its total, in the report's order.
    private static IEnumerable<Topic> Topics(RunResult result)
    {
        if (result.IsOutOfMemory)
        {
            yield return WholeRun;
        }

        foreach (var process in result.Processes)
        {
            yield return new(access => access.Pid == process.Pid);
            foreach (var table in process.Tables)
            {
                if (result.Part == Part.TwoLevel)
                {
                    yield return new(
                        access => access.Pid == process.Pid && access.Steps[0].Index == table.Index,
                        IsEntry: true
                    );
                }

                foreach (var mapping in table.Pages)
                {
                    yield return new(access => access.Pid == process.Pid && access.Page == mapping.Page, IsEntry: true);
                }
            }
        }
    }

    private sealed record Topic(Func<Access, bool> Concerns, bool IsEntry = false);
}
