namespace PagingSim.Tests.Properties;

/// <summary>The specification once more, with dictionaries and no memory. It shares no code with the simulator.</summary>
internal sealed class NaiveModel(int pageSize, int frames, int pages, bool isTwoLevel)
{
    private readonly int perTable = pageSize / 4;
    private readonly List<string> trace = [];
    private readonly Dictionary<(int Pid, int Index), int> tables = [];
    private readonly Dictionary<(int Pid, int Page), int> mapped = [];
    private readonly List<(int Pid, int Page)> completed = [];
    private readonly List<int> owners = [];

    public string Ending { get; private set; }

    /// <summary>The trace from its first access on, and the report.</summary>
    public string Run(Dictionary<int, byte[]> sequences)
    {
        int[] pids = [.. sequences.Keys.Order()];
        int rootFrames = isTwoLevel ? 1 : (int)Math.Ceiling(pages * 4.0 / pageSize);
        foreach (int pid in pids)
        {
            if (owners.Count + rootFrames > frames)
            {
                Ending = "load";
                break;
            }

            owners.AddRange(Enumerable.Repeat(pid, rootFrames));
        }

        for (int round = 0; round < 255; round++)
        {
            foreach (int pid in pids.Where(pid => Ending is null && round < sequences[pid].Length))
            {
                int page = sequences[pid][round];
                trace.Add(
                    $"[PID {pid:00} REF:{round:000}] Page access {page:000}: {(isTwoLevel ? TwoLevels(pid, page) : Touch(pid, page, "page"))}"
                );
            }
        }

        List<string> report = Ending is null ? [] : ["Out of memory!!"];
        Ending ??= owners.Count == frames ? "exact" : "fits";
        report.AddRange(pids.SelectMany(Describe));
        report.Add(
            $"Total: Allocated Frames={owners.Count:000} Page Faults/References={tables.Count + mapped.Count:000}/{completed.Count:000}"
        );
        return string.Join('\n', ["Start() start", .. trace, "Start() end", .. report, ""]);
    }

    private string TwoLevels(int pid, int page)
    {
        int index = page / perTable;
        if (tables.TryGetValue((pid, index), out int table))
        {
            return $"(L1PT) Frame {table:000},(L2PT) {Touch(pid, page, "page")}";
        }

        if (owners.Count == frames)
        {
            Ending = "table";
            return "(L1PT) PF,No Free Frame";
        }

        tables[(pid, index)] = owners.Count;
        owners.Add(pid);
        return $"(L1PT) PF,Allocated Frame {index:000} -> {owners.Count - 1:000},(L2PT) {Touch(pid, page, "mid-walk")}";
    }

    private string Touch(int pid, int page, string endingIfFull)
    {
        bool isHit = mapped.ContainsKey((pid, page));
        if (!isHit && owners.Count == frames)
        {
            Ending = endingIfFull;
            return "PF,No Free Frame";
        }

        if (!isHit)
        {
            mapped[(pid, page)] = owners.Count;
            owners.Add(pid);
        }

        completed.Add((pid, page));
        return $"{(isHit ? "" : "PF,Allocated ")}Frame {mapped[(pid, page)]:000}";
    }

    private IEnumerable<string> Describe(int pid)
    {
        var counts = completed.Where(access => access.Pid == pid).CountBy(access => access.Page).ToDictionary();
        int faults = counts.Count + tables.Keys.Count(key => key.Pid == pid);
        yield return $"** Process {pid:000}: Allocated Frames={owners.Count(owner => owner == pid):000} PageFaults/References={faults:000}/{counts.Values.Sum():000}";

        for (int page = 0; page < pages; page++)
        {
            if (page % perTable == 0 && tables.TryGetValue((pid, page / perTable), out int table))
            {
                yield return $"(L1PT) {page / perTable:000} -> {table:000}";
            }

            if (counts.TryGetValue(page, out int count))
            {
                yield return $"{(isTwoLevel ? "(L2PT) " : "")}{page:000} -> {mapped[(pid, page)]:000} REF={count:000}";
            }
        }
    }
}
