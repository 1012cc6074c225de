namespace PagingSim.Tests.Checker.Diagnosing;

/// <summary>A student's simulator, with the mistakes that students make. It shares no code with the checker's predictions.</summary>
internal sealed record Paging
{
    [Flags]
    public enum Slip
    {
        None = 0,
        TestsBeforeEachAccess = 1,
        TestsAfterEachAccess = 2,
        TestsAfterEachRound = 4,
        TestsAfterEachAllocation = 8,
        KeepsTheLastFrame = 16,
        CountsTheReferenceFirst = 32,
        CountsTheFaultFirst = 64,
        AddsTheFailureToTheTotal = 128,
        FinishesTheRound = 256,
        DropsTheProcess = 512,
        SkipsTheAccess = 1024,
        LeavesOnlyTheRound = 2048,
        ComplainsEachTime = 4096,
        ExitsAtOnce = 8192,
        WantsTwoFrames = 16384,
        ForgetsTheLastTable = 32768,
        CountsTheTableAfterThePage = 65536,
        RunsEachToItsEnd = 131072,
        CountsTheFrameFirst = 262144,
    }

    public Slip Slips { get; init; }

    public int ExtraRootFrames { get; init; }

    /// <summary>What a root table is counted for, given what it takes.</summary>
    public Func<int, int> CountedRoot { get; init; } = frames => frames;

    public string Report(Workload workload, Part part) => new Run(this, workload, part).Report();

    private sealed class Process(ProcessInput input)
    {
        public ProcessInput Input => input;

        public SortedDictionary<int, int> Tables { get; } = [];

        public SortedDictionary<int, (int Frame, int Count)> Pages { get; } = [];

        public int Frames { get; set; }

        public int Faults { get; set; }

        public int References { get; set; }

        public bool IsDropped { get; set; }
    }

    private sealed class Run(Paging paging, Workload workload, Part part)
    {
        private readonly Geometry geometry = workload.Geometry;
        private readonly List<Process> processes = [.. workload.Processes.Select(input => new Process(input))];
        private int used;
        private int failures;

        private bool IsFull => used >= geometry.Frames;

        public string Report()
        {
            int root = (part == Part.Flat ? geometry.Pages / geometry.EntriesPerFrame : 1) + paging.ExtraRootFrames;
            processes.ForEach(process => process.Frames = paging.CountedRoot(root));
            used = root * processes.Count;
            if (Has(Slip.RunsEachToItsEnd))
            {
                failures = processes.TrueForAll(process => process.Input.Pages.All(page => Access(process, page)))
                    ? 0
                    : 1;
            }
            else
            {
                TakeTurns();
            }

            var text = new StringBuilder().Insert(
                0,
                ReportLabels.OutOfMemory + "\n",
                Has(Slip.ComplainsEachTime) ? failures : Math.Min(1, failures)
            );
            if (failures > 0 && Has(Slip.ExitsAtOnce))
            {
                return text.ToString();
            }

            processes.ForEach(process => Print(text, process));
            int references =
                processes.Sum(process => process.References) + (Has(Slip.AddsTheFailureToTheTotal) ? failures : 0);
            ReportWriter.AppendTotal(
                text,
                processes.Sum(process => process.Frames),
                processes.Sum(process => process.Faults),
                references
            );
            return text.ToString();
        }

        private bool Has(Slip slips) => (paging.Slips & slips) != 0;

        private void TakeTurns()
        {
            bool goesOn = Has(Slip.DropsTheProcess | Slip.SkipsTheAccess | Slip.LeavesOnlyTheRound);
            int rounds = processes.Select(process => process.Input.Pages.Length).DefaultIfEmpty().Max();
            for (int round = 0; round < rounds && (failures == 0 || goesOn); round++)
            {
                foreach (
                    var process in processes.Where(process => round < process.Input.Pages.Length && !process.IsDropped)
                )
                {
                    if (Access(process, process.Input.Pages[round]) && !(Has(Slip.TestsAfterEachAccess) && IsFull))
                    {
                        continue;
                    }

                    failures++;
                    process.IsDropped = Has(Slip.DropsTheProcess);
                    if (!Has(Slip.FinishesTheRound | Slip.DropsTheProcess | Slip.SkipsTheAccess))
                    {
                        break;
                    }
                }

                failures += Has(Slip.TestsAfterEachRound) && IsFull && failures == 0 ? 1 : 0;
            }
        }

        private bool Access(Process process, int page)
        {
            bool succeeds = !(Has(Slip.TestsBeforeEachAccess) && IsFull) && Walk(process, page);
            process.References += succeeds || Has(Slip.CountsTheReferenceFirst) ? 1 : 0;
            if (succeeds)
            {
                process.Pages[page] = (process.Pages[page].Frame, process.Pages[page].Count + 1);
            }

            return succeeds;
        }

        private bool Walk(Process process, int page)
        {
            int index = page / geometry.EntriesPerFrame;
            bool isNewTable = part == Part.TwoLevel && !process.Tables.ContainsKey(index);
            if (
                isNewTable
                && (
                    (Has(Slip.WantsTwoFrames) && used + 2 > geometry.Frames)
                    || !Allocate(process, frame => process.Tables[index] = frame)
                )
            )
            {
                return false;
            }

            if (process.Pages.ContainsKey(page) || Allocate(process, frame => process.Pages[page] = (frame, 0)))
            {
                return true;
            }

            if (isNewTable && Has(Slip.ForgetsTheLastTable))
            {
                process.Tables.Remove(index);
            }

            if (isNewTable && Has(Slip.CountsTheTableAfterThePage))
            {
                process.Frames--;
                process.Faults--;
            }

            return false;
        }

        private bool Allocate(Process process, Action<int> map)
        {
            bool isLeft = used < geometry.Frames - (Has(Slip.KeepsTheLastFrame) ? 1 : 0);
            process.Faults += isLeft || Has(Slip.CountsTheFaultFirst) ? 1 : 0;
            process.Frames += isLeft || Has(Slip.CountsTheFrameFirst) ? 1 : 0;
            if (isLeft)
            {
                map(used++);
            }

            return isLeft && !(Has(Slip.TestsAfterEachAllocation) && IsFull);
        }

        private void Print(StringBuilder text, Process process)
        {
            ReportWriter.AppendProcess(text, process.Input.Pid, process.Frames, process.Faults, process.References);
            for (int page = 0; page < geometry.Pages; page++)
            {
                if (
                    page % geometry.EntriesPerFrame == 0
                    && process.Tables.TryGetValue(page / geometry.EntriesPerFrame, out int table)
                )
                {
                    ReportWriter.AppendTable(text, page / geometry.EntriesPerFrame, table);
                }

                if (process.Pages.TryGetValue(page, out var entry))
                {
                    ReportWriter.AppendPage(text, new PageMapping(page, entry.Frame, entry.Count), part);
                }
            }
        }
    }
}
