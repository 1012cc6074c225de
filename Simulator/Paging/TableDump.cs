namespace PagingSim;

/// <summary>Copies a page table out of physical memory.</summary>
internal static class TableDump
{
    public static ImmutableArray<LeafTable> Read(PhysicalMemory memory, TableLayout layout, int rootFrame)
    {
        if (layout.Levels == 1)
        {
            return [ReadLeaf(memory, layout, index: 0, rootFrame)];
        }

        List<LeafTable> leaves = new(layout.PagesPerLeaf);
        // A two-level root fills one frame, as each of its leaves does.
        for (int index = 0; index < layout.PagesPerLeaf; index++)
        {
            var entry = memory.EntryAt(rootFrame, index);
            if (entry.IsValid)
            {
                leaves.Add(ReadLeaf(memory, layout, index, entry.Frame));
            }
        }

        return [.. leaves];
    }

    private static LeafTable ReadLeaf(PhysicalMemory memory, TableLayout layout, int index, int frame)
    {
        Span<PageMapping> pages = stackalloc PageMapping[layout.PagesPerLeaf];
        int count = 0;
        for (int offset = 0; offset < layout.PagesPerLeaf; offset++)
        {
            var entry = memory.EntryAt(frame, offset);
            if (entry.IsValid)
            {
                pages[count++] = new PageMapping((index * layout.PagesPerLeaf) + offset, entry.Frame, entry.References);
            }
        }

        return new LeafTable(index, frame, [.. pages[..count]]);
    }
}
