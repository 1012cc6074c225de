using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;
using System.Text;

namespace PagingSim.Checker.Running;

/// <summary>
/// Ends the descendants of a program. Killing its tree misses a child whose parent has exited,
/// so each run gets a mark in its environment, which children inherit and Linux shows in /proc.
/// </summary>
internal static class OrphanKiller
{
    public const string Variable = "PAGINGSIM_RUN";

    // A process can fork while it is being found, and takes a moment to die.
    private const int MostSweeps = 50;

    /// <summary>Kills every process whose mark starts with the given one.</summary>
    public static void Kill(string mark)
    {
        byte[] needle = Encoding.ASCII.GetBytes($"{Variable}={mark}");
        for (int sweep = 0; OperatingSystem.IsLinux() && sweep < MostSweeps; sweep++)
        {
            var killed = Directory.GetDirectories("/proc").Where(folder => TryKill(folder, needle)).ToList();
            if (killed.Count == 0)
            {
                return;
            }

            Thread.Sleep(1);
        }
    }

    private static bool TryKill(string folder, byte[] needle)
    {
        try
        {
            bool isAProcess = int.TryParse(Path.GetFileName(folder), CultureInfo.InvariantCulture, out int pid);
            if (!isAProcess || File.ReadAllBytes(Path.Join(folder, "environ")).AsSpan().IndexOf(needle) < 0)
            {
                return false;
            }

            using var process = Process.GetProcessById(pid);
            process.Kill();
            return true;
        }
        catch (Exception error)
            when (error
                    is IOException
                        or UnauthorizedAccessException
                        or ArgumentException
                        or InvalidOperationException
                        or Win32Exception
            )
        {
            // It has ended already, or it is someone else's.
            return false;
        }
    }
}
