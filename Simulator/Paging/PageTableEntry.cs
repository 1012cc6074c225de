using System.Runtime.InteropServices;

namespace PagingSim;

/// <summary>The handout's four-byte entry. Its padding byte holds the high byte of the frame number.</summary>
[StructLayout(LayoutKind.Sequential)]
internal struct PageTableEntry(int frame)
{
    public const int Size = 4;

    private readonly byte frameLow = (byte)frame;
    public readonly bool IsValid = true;
    public byte References;
    private readonly byte frameHigh = (byte)(frame / 256);

    public readonly int Frame => (frameHigh * 256) + frameLow;
}
