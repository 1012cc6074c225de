using System.Runtime.InteropServices;

namespace PagingSim;

/// <summary>A block of bytes whose frames are handed out from 0 upward and never taken back.</summary>
internal sealed class PhysicalMemory(Geometry geometry)
{
    // Ten processes, each with at most 65 table frames and 255 pages. Without this
    // bound, every run on the largest geometry would have to clear 256 MiB.
    private const int MostFramesEverUsed = 3200;

    // Stryker disable once Linq: Max in place of Min only adds bytes that are never touched.
    private readonly byte[] bytes = new byte[Math.Min(geometry.Frames, MostFramesEverUsed) * geometry.PageSize];
    private int nextFrame;

    public int FreeFrames => geometry.Frames - nextFrame;

    /// <summary>Takes consecutive frames and returns the first, or takes none and returns null.</summary>
    public int? Allocate(int frames)
    {
        if (frames > FreeFrames)
        {
            return null;
        }

        int first = nextFrame;
        nextFrame += frames;
        return first;
    }

    /// <summary>An entry of the table that starts at the given frame, in place.</summary>
    public ref PageTableEntry EntryAt(int tableFrame, int index)
    {
        int address = (tableFrame * geometry.PageSize) + (index * PageTableEntry.Size);
        return ref MemoryMarshal.AsRef<PageTableEntry>(bytes.AsSpan(address));
    }
}
