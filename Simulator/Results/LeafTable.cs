namespace PagingSim;

/// <summary>A table whose entries map pages.</summary>
public sealed class LeafTable
{
    internal LeafTable(int index, int frame, ImmutableArray<PageMapping> pages) =>
        (Index, Frame, Pages) = (index, frame, pages);

    /// <summary>The root entry that points at this table; 0 in 3-1, where it is the root.</summary>
    public int Index { get; }

    /// <summary>The frame where the table starts.</summary>
    public int Frame { get; }

    /// <summary>Its valid entries, by page.</summary>
    public ImmutableArray<PageMapping> Pages { get; }
}

/// <summary>A valid entry for a page.</summary>
/// <param name="Page">The whole page number.</param>
/// <param name="Frame">The frame that holds the page.</param>
/// <param name="References">How often the page was referenced.</param>
public readonly record struct PageMapping(int Page, int Frame, int References);
