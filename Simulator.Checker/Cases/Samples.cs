namespace PagingSim.Checker.Cases;

/// <summary>Inputs for experiments and their controls.</summary>
internal static class Samples
{
    public const byte PlainPage = 5;

    private static readonly Lazy<List<Workload>> FullMemory = new(() =>
        BuiltInCases
            .For(new Variant(Part.TwoLevel, HasHeader: false))
            .FindAll(item => item.Label.Traits is Traits.FullMemory or (Traits.FullMemory | Traits.OutOfMemory))
            .ConvertAll(item => item.Workload)
    );

    /// <summary>A fault that shows on this shows on nearly anything.</summary>
    public static Workload Plain { get; } = new([new ProcessInput(0, [PlainPage])]);

    /// <summary>The fixtures that fill memory in part 3-2, but not in the middle of a walk, and reach no other corner.</summary>
    public static IEnumerable<Workload> OtherEndings => FullMemory.Value;

    public static bool IsPlain(this Workload workload) =>
        workload.Processes is [{ Pid: 0, Pages: [PlainPage] }] && workload.Geometry == Geometry.Standard;

    /// <summary>Three processes whose counts all differ, with the same size of tables as another input and ample frames.</summary>
    public static Workload Varied(Workload like)
    {
        byte[][] sequences =
        [
            [1, 2, 1, 1],
            [3, 20, 41, 3],
            [7, 50, 6, 51],
        ];
        return new Workload(
            [],
            like.Header is { } header ? new Geometry(header.PageSize, Geometry.Standard.Frames, header.Pages) : null
        ).WithSequences(sequences.Select(pages => pages.Select(page => (byte)(page % like.Geometry.Pages))));
    }
}
