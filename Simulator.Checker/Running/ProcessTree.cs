using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;

namespace PagingSim.Checker.Running;

/// <summary>What a program's processes use at one moment.</summary>
/// <param name="Processes">How many there are. A child counts until its parent has waited for it.</param>
/// <param name="Memory">Resident bytes, not address space: sanitizers, Java and Node reserve far more than they use.</param>
/// <param name="ProcessorTime">Theirs so far, with that of the children that they have waited for.</param>
/// <param name="WantsAProcessor">One is running, or waiting for its turn to.</param>
internal readonly record struct Usage(int Processes, long Memory, TimeSpan ProcessorTime, bool WantsAProcessor)
{
    public long Threads { get; init; }
}

/// <summary>Measures a running program. On Linux its descendants count too.</summary>
internal static class ProcessTree
{
    // The fields of /proc/PID/stat, counted from the one after the name.
    private const int State = 0;
    private const int FirstTime = 11;
    private const int LastTime = 14;
    private const int Threads = 17;
    private const int ResidentPages = 21;

    private static readonly TimeSpan Tick = TimeSpan.FromMilliseconds(10);

    public static Usage Measure(int root) => OperatingSystem.IsLinux() ? MeasureTree(root) : MeasureAlone(root);

    private static Usage MeasureTree(int root)
    {
        Queue<string> pids = new([$"{root}"]);
        Usage usage = default;
        while (usage.Processes <= Limits.Processes && pids.TryDequeue(out string? pid))
        {
            string[] stat = ReadStat($"/proc/{pid}");
            if (stat.Length <= ResidentPages || (stat[State] == "Z" && pid == $"{root}"))
            {
                continue;
            }

            usage = new Usage(
                usage.Processes + 1,
                usage.Memory + (Number(stat[ResidentPages]) * Environment.SystemPageSize),
                usage.ProcessorTime + (Tick * stat[FirstTime..(LastTime + 1)].Sum(Number)),
                usage.WantsAProcessor || stat[State] == "R" || (stat[Threads] != "1" && AnyThreadIsRunnable(pid))
            )
            {
                Threads = usage.Threads + Number(stat[Threads]),
            };
            foreach (string child in Words(Read($"/proc/{pid}/task/{pid}/children")))
            {
                pids.Enqueue(child);
            }
        }

        return usage;
    }

    // Other systems do not tell whether a process waits for a processor.
    private static Usage MeasureAlone(int pid)
    {
        try
        {
            using var process = Process.GetProcessById(pid);
            return new Usage(Processes: 1, process.WorkingSet64, process.TotalProcessorTime, WantsAProcessor: false);
        }
        catch (Exception ended) when (ended is ArgumentException or InvalidOperationException or Win32Exception)
        {
            return default;
        }
    }

    private static bool AnyThreadIsRunnable(string pid)
    {
        string[] threads = FleetingFiles.Read(() => Directory.GetDirectories($"/proc/{pid}/task"), otherwise: []);
        return threads.Any(thread => ReadStat(thread) is ["R", ..]);
    }

    // The name, in brackets, may hold anything.
    private static string[] ReadStat(string folder) => Words(Read($"{folder}/stat").Split(')')[^1]);

    private static string[] Words(string text) => text.Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries);

    private static long Number(string text) => long.Parse(text, CultureInfo.InvariantCulture);

    private static string Read(string path) => FleetingFiles.Read(() => File.ReadAllText(path), otherwise: "");
}
