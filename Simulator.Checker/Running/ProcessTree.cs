using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;

namespace PagingSim.Checker.Running;

/// <summary>Measures resident memory, not address space: sanitizers, Java and Node reserve far more than they use.</summary>
internal static class ProcessTree
{
    /// <summary>On Linux the descendants count too. Once the root has ended, there are no processes.</summary>
    public static (long Memory, int Processes) Measure(int root)
    {
        if (!OperatingSystem.IsLinux())
        {
            return MeasureAlone(root);
        }

        List<string> pids = [root.ToString(CultureInfo.InvariantCulture)];
        var (pages, alive) = (0L, 0);
        for (int next = 0; next < pids.Count && alive <= Limits.Processes; next++)
        {
            if (WordsOf($"/proc/{pids[next]}/statm") is [_, var resident, ..])
            {
                (pages, alive) = (pages + long.Parse(resident, CultureInfo.InvariantCulture), alive + 1);
                pids.AddRange(WordsOf($"/proc/{pids[next]}/task/{pids[next]}/children"));
            }
        }

        return (pages * Environment.SystemPageSize, alive);
    }

    private static (long Memory, int Processes) MeasureAlone(int pid)
    {
        try
        {
            using var process = Process.GetProcessById(pid);
            return (process.WorkingSet64, 1);
        }
        catch (Exception ended) when (ended is ArgumentException or InvalidOperationException or Win32Exception)
        {
            return (0, 0);
        }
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
