namespace PagingSim;

/// <summary>The shape of a page table. A leaf table is one whose entries map pages.</summary>
/// <remarks>
/// <code>
/// Page 52 on the standard machine, where a frame holds 8 entries:
///
///   3-1   root, which is the leaf (8 frames)
///         [52] ---> the page's frame
///
///   3-2   root (1 frame)      leaf (1 frame)
///         [52 / 8 = 6] -----> [52 % 8 = 4] ---> the page's frame
/// </code>
/// </remarks>
internal sealed record TableLayout(int Levels, int RootFrames, int PagesPerLeaf)
{
    public int LeafLevel => Levels - 1;

    public static TableLayout For(Geometry geometry, Part part)
    {
        int perFrame = geometry.EntriesPerFrame;
        return part == Part.Flat
            ? new(Levels: 1, RootFrames: DivideRoundingUp(geometry.Pages, perFrame), PagesPerLeaf: geometry.Pages)
            : new(Levels: 2, RootFrames: 1, PagesPerLeaf: perFrame);
    }

    /// <summary>The entry that a walk to the page reads in the table at this level.</summary>
    public int IndexAt(int level, int page) => level == LeafLevel ? page % PagesPerLeaf : page / PagesPerLeaf;

    private static int DivideRoundingUp(int dividend, int divisor) => (dividend + divisor - 1) / divisor;
}
