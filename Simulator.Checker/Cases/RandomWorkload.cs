using PagingSim.Generator.Port;

namespace PagingSim.Checker.Cases;

/// <summary>Draws a graded workload that leans to the corners. The order of the draws is a format, as a seed's bytes never change.</summary>
internal sealed class RandomWorkload(uint seed, Variant variant)
{
    private const int AllPids = CourseGenerator.MaxProcesses;

    private readonly GlibcRandom random = new(seed);

    public Workload Draw()
    {
        int[] pids = DrawPids();
        var header = variant.HasHeader ? DrawGeometry(pids.Length) : null;
        bool isCrowded = random.Draw(2) == 0;
        var geometry = header ?? Geometry.Standard;
        var processes = pids.Select(pid => new ProcessInput(pid, DrawSequence(geometry, isCrowded)));
        return AimAtTheLastFrame(new Workload(processes, header));
    }

    private int OneOf(params ReadOnlySpan<int> choices) => choices[random.Draw(choices.Length)];

    private int[] DrawPids()
    {
        if (random.Draw(3) == 0)
        {
            return [.. Enumerable.Range(0, AllPids).Where(_ => random.Draw(2) == 0)];
        }

        int count = OneOf(AllPids, 1 + random.Draw(3), 1 + random.Draw(AllPids), 4 + random.Draw(6));
        return [.. Enumerable.Range(0, count)];
    }

    // Whole flat tables that all fit, and at most 256 frames: anything else is ungraded.
    private Geometry DrawGeometry(int processes)
    {
        if (random.Draw(3) == 0)
        {
            return Geometry.Standard;
        }

        int entries = OneOf(4, 5, 6, 8, 12, 16, 32, 64, 256);
        int flatFrames = 1 + random.Draw(Math.Min(entries, 256 / entries));
        int rootFrames = Math.Max(1, processes * (variant.Part == Part.Flat ? flatFrames : 1));
        int spare = OneOf(random.Draw(4), random.Draw(40), random.Draw(257 - rootFrames));
        return new Geometry(entries * 4, rootFrames + spare, flatFrames * entries);
    }

    private ImmutableArray<byte> DrawSequence(Geometry geometry, bool isCrowded)
    {
        int length = isCrowded
            ? OneOf(ProcessInput.MaxLength, random.Draw(ProcessInput.MaxLength), 40 + random.Draw(60))
            : OneOf(0, 1, random.Draw(12), random.Draw(40), ProcessInput.MaxLength);
        int start = random.Draw(geometry.Pages);
        int perTable = geometry.EntriesPerFrame;
        int pattern = random.Draw(isCrowded ? 3 : 6);
        byte[] pages = new byte[length];
        for (int position = 0; position < length; position++)
        {
            int page = pattern switch
            {
                0 or 1 => random.Draw(geometry.Pages),
                2 => start + position,
                3 => start,
                4 => start + random.Draw(CourseGenerator.WorkingSet),
                _ => (random.Draw(geometry.Pages) * perTable) + OneOf(0, perTable - 1),
            };
            pages[position] = (byte)(page % geometry.Pages);
        }

        return [.. pages];
    }

    // Left to chance, a run would almost never end right where memory does.
    private Workload AimAtTheLastFrame(Workload workload)
    {
        int aim = random.Draw(5);
        if (aim > 2 || Simulation.Trace(workload, variant.Part).Accesses is not [.., { IsComplete: false }] accesses)
        {
            return workload;
        }

        int failed = accesses[^1].Pid;
        var completed = accesses.Where(access => access.IsComplete).ToLookup(access => access.Pid);
        return workload.Rewrite(input => Cut(input, completed[input.Pid].Count()));

        ImmutableArray<byte> Cut(ProcessInput input, int done) =>
            aim switch
            {
                // Fail on the very last reference; go on with hits alone; or stop just in time.
                0 when input.Pid == failed => input.Pages[..(done + 1)],
                1 when done > 0 =>
                [
                    .. input.Pages.Select((page, position) => position < done ? page : input.Pages[random.Draw(done)]),
                ],
                _ => input.Pages[..done],
            };
    }
}
