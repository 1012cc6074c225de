namespace PagingSim;

/// <summary>The size of the simulated machine.</summary>
public sealed record Geometry
{
    /// <summary>Describes a machine.</summary>
    /// <exception cref="WorkloadException">A value is out of range.</exception>
    public Geometry(int pageSize, int frames, int pages)
    {
        PageSize = Field.PageSize.Check(pageSize);
        Frames = Field.Frames.Check(frames);
        Pages = Field.Pages.Check(pages);
    }

    /// <summary>The handout's machine: 32-byte pages, 256 frames and 64 virtual pages.</summary>
    public static Geometry Standard { get; } = new(32, 256, 64);

    /// <summary>The bytes in a page or frame: a multiple of 4 from 16 to 4096.</summary>
    public int PageSize { get; }

    /// <summary>The frames of physical memory: 1 to 65,536.</summary>
    public int Frames { get; }

    /// <summary>The virtual pages of each process: 1 to 256.</summary>
    public int Pages { get; }

    /// <summary>The page-table entries that one frame holds.</summary>
    public int EntriesPerFrame => PageSize / PageTableEntry.Size;

    private int TwoLevelReach => EntriesPerFrame * EntriesPerFrame;

    /// <summary>Whether the part's tables can map every page. Two levels of small tables may not.</summary>
    public bool Supports(Part part) => part == Part.Flat || Pages <= TwoLevelReach;

    internal Geometry CheckedFor(Part part) =>
        Supports(part)
            ? this
            : throw new WorkloadException(
                "reach",
                $"the geometry has {Pages} pages; allowed in part 3-2 with {PageSize}-byte pages: 1 to {TwoLevelReach}"
            );
}
