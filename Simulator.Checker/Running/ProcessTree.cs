using System.Diagnostics;
using System.Globalization;

namespace PagingSim.Checker.Running;

/// <summary>Measures resident memory, not address space: sanitizers, Java and Node reserve far more than they use.</summary>
internal static class ProcessTree
{
    /// <summary>On Linux the descendants count too.</summary>
    public static (long Memory, int Processes) Measure(Process root)
    {
        if (!OperatingSystem.IsLinux())
        {
            root.Refresh();
            return (root.HasExited ? 0 : root.WorkingSet64, 1);
        }

        List<string> pids = [root.Id.ToString(CultureInfo.InvariantCulture)];
        long pages = 0;
        for (int next = 0; next < pids.Count && pids.Count <= Limits.Processes; next++)
        {
            pages += WordsOf($"/proc/{pids[next]}/statm") is [_, var resident, ..] ? long.Parse(resident, CultureInfo.InvariantCulture) : 0;
            pids.AddRange(WordsOf($"/proc/{pids[next]}/task/{pids[next]}/children"));
        }

        return (pages * Environment.SystemPageSize, pids.Count);
    }

    private static string[] WordsOf(string path)
    {
        try
        {
            return File.ReadAllText(path).Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries);
        }
        catch (Exception ended) when (ended is IOException or UnauthorizedAccessException)
        {
            return [];
        }
    }
}
