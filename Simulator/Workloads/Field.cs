using System.Globalization;

namespace PagingSim;

/// <summary>A number in a workload, and the values that it may take.</summary>
internal readonly record struct Field(string Name, int Min, int Max, int? Step = null)
{
    public static Field PageSize => new("the page size", 16, 4096, PageTableEntry.Size);

    public static Field Frames => new("the number of frames", 1, 65_536);

    public static Field Pages => new("the number of pages", 1, 256);

    public static Field Pid => new("the PID", 0, ProcessInput.MaxPid);

    public static Field Length => new("the length", 0, ProcessInput.MaxLength);

    public static Field Page(Geometry geometry) => new("a page", 0, geometry.Pages - 1);

    public int Check(int value) =>
        value >= Min && value <= Max && (Step is null || value % Step == 0)
            ? value
            : throw Refuse(value.ToString(CultureInfo.InvariantCulture));

    /// <summary>The position of the first value that is out of range, or -1.</summary>
    public int FindRefused(ReadOnlySpan<byte> values) => values.IndexOfAnyExceptInRange((byte)Min, (byte)Max);

    public WorkloadException Refuse(string found) =>
        new($"{Name} is {found}; allowed: {Min} to {Max}{(Step is null ? "" : $", in multiples of {Step}")}");
}
