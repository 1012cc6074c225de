using static PagingSim.Checker.Cases.WorkloadEdits;

namespace PagingSim.Checker.Diagnosing;

/// <summary>The inputs of each step. They are our own, so a diagnosis does not change with the fixtures' seeds.</summary>
internal static class StepInputs
{
    public const byte PlainPage = 5;

    private const byte HighPage = 43;

    /// <summary>The pages whose bytes mean nothing in text. Only the step for one process uses the others.</summary>
    public static IEnumerable<byte> OrdinaryPages =>
        Enumerable.Range(0, Geometry.Standard.Pages).Where(page => !IsSpecialInText(page)).Select(page => (byte)page);

    /// <summary>White space, or the byte that ends a text file on Windows.</summary>
    public static bool IsSpecialInText(int value) => value is (>= '\t' and <= '\r') or 0x1A or ' ';

    /// <summary>What goes wrong on an input of the first step goes wrong on nearly any.</summary>
    public static bool IsOfTheFirstStep(this Workload input) =>
        input.Geometry == Geometry.Standard && input.Processes is [{ Pid: 0, Pages: [PlainPage or HighPage] }];

    public static IEnumerable<Workload> OneAccess() => [Alone(PlainPage), Alone(HighPage)];

    public static IEnumerable<Workload> OneProcess() =>
        [
            Alone(5, 5),
            Alone(5, 6),
            Alone(0),
            Alone(63),
            Alone(6, 5, 6, 6),
            Alone(16, 7, 8, 15, 7, 16),
            Alone(OrdinaryPages.Reverse()),
            Alone(Cycle(length: 100, pages: 3)),
            Alone(13, 10, 26, 32, 9, 11, 12, 5),
            Alone(Cycle(length: 10, pages: 4)),
            Alone(Cycle(length: 26, pages: 4)),
        ];

    public static IEnumerable<Workload> Turns(Theory theory) =>
        [
            Of([5], [5]),
            Of([5, 6], [7]),
            Of([5], [6, 7, 6]),
            Of([1, 2, 1, 1], [3], [7, 50, 6, 51, 7]),
            Of([52, 52, 51, 53, 50, 17, 53, 51], [7, 4, 6, 4, 5, 7, 21]),
            Of(Enumerable.Range(0, ProcessInput.MaxPid).Select(pid => Cycle(length: 1 + (pid % 4), pages: 3))),
            NearlyFull.Then(theory, spareFrames: 2),
        ];

    public static IEnumerable<Workload> PidGaps() =>
        [
            new([new(1, [5])]),
            new([new(0, [5]), new(2, [6])]),
            new([new(0, [1, 2, 1]), new(3, [20]), new(7, [50, 6])]),
            new([new(5, [7]), new(8, [7, 60, 7])]),
        ];

    public static IEnumerable<Workload> EmptyProcess() =>
        [Alone(), Of([], [5]), Of([5], []), Of([5, 6], [], [7, 20, 7])];

    // Ten root tables of 24 frames each leave so little that a bug of full memory would show here, under the wrong name.
    public static IEnumerable<Workload> TenProcesses(Theory theory) =>
        new[] { Ten(length: 1), Ten(length: 4) }.Where(input =>
            Simulation.Run(input, theory.Variant.Part).Frames
                + (input.Processes.Length * theory.Reading.ExtraRootFrames)
            < input.Geometry.Frames
        );

    public static IEnumerable<Workload> LargeCounts() =>
        [
            Alone(Cycle(length: 128, pages: 1)),
            Alone(Cycle(length: 255, pages: 1)),
            Of(Enumerable.Repeat(Cycle(length: 255, pages: 20), 5)),
        ];

    public static IEnumerable<Workload> FullMemory(Theory theory) =>
        [
            // The last frame is taken, and perhaps hits follow.
            NearlyFull.Then(theory, spareFrames: 1, "..p..."),
            NearlyFull.Then(theory, spareFrames: 1, "hhphhh", "hhhhhh"),
            NearlyFull.Then(theory, spareFrames: theory.Variant.Part == Part.Flat ? 1 : 2, "hthhhh", "hh...."),
            // An allocation fails: on the last reference, in the middle of a round, and for a table.
            NearlyFull.Then(theory, spareFrames: 1, "p.p..."),
            NearlyFull.Then(theory, spareFrames: 1, "hphhhh", "hhhhhh", "hhphph", "hhhhhh", "hhhhhh"),
            NearlyFull.Then(theory, spareFrames: 1, "phhthh", "hhhhhh"),
            // In part 3-2, a table takes the last frame.
            NearlyFull.Then(theory, spareFrames: 1, "..t..."),
            NearlyFull.Then(theory, spareFrames: 1, "hhthph", "hhhhhh"),
        ];

    public static IEnumerable<Workload> OtherGeometry(Theory theory)
    {
        if (!theory.Variant.HasHeader)
        {
            return [];
        }

        return
        [
            On(pageSize: 64, frames: 256, pages: 64, [43]),
            On(pageSize: 32, frames: 256, pages: 24, [23]),
            On(pageSize: 16, frames: 64, pages: 16, [1, 15, 4], [3, 4]),
            On(pageSize: 20, frames: 100, pages: 25, [4, 5, 24], [24]),
            On(pageSize: 64, frames: 256, pages: 256, [255, 128, 255], [0, 200]),
            On(pageSize: 1024, frames: 512, pages: 256, [255, 0], [100]),
            On(pageSize: 32, frames: 14, pages: 64, [.. Cycle(length: 20, pages: 20)]),
        ];
    }

    private static Workload On(int pageSize, int frames, int pages, params ImmutableArray<byte>[] sequences) =>
        new(
            sequences.Select((sequence, pid) => new ProcessInput(pid, sequence)),
            new Geometry(pageSize, frames, pages)
        );

    private static Workload Ten(int length) => Of(Enumerable.Repeat(Cycle(length, pages: 3), ProcessInput.MaxPid + 1));

    private static Workload Alone(params IEnumerable<byte> pages) => Of([pages]);

    /// <summary>Goes round a number of pages, from the plain one upward.</summary>
    private static IEnumerable<byte> Cycle(int length, int pages)
    {
        byte[] round = [.. OrdinaryPages.Where(page => page >= PlainPage).Take(pages)];
        return Enumerable.Range(0, length).Select(position => round[position % pages]);
    }
}
