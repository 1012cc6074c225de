using System.Globalization;

namespace PagingSim;

/// <summary>A number in a workload, and the values that it may take.</summary>
internal readonly record struct Field(Message Name, int Min, int Max, int? Step = null)
{
    private static readonly Message PageName = new("page", $"a page");

    // This name needs no translation: each reader gives the field one of its own.
    public static Field PageSize { get; } = new(Message.Plain("the page size"), 16, 4096, PageTableEntry.Size);

    public static Field Frames { get; } = new(new Message("frames", $"the number of frames"), 1, 65_536);

    public static Field Pages { get; } = new(new Message("pages", $"the number of pages"), 1, 256);

    public static Field Pid { get; } = new(new Message("pid", $"the PID"), 0, ProcessInput.MaxPid);

    public static Field Length { get; } = new(new Message("length", $"the length"), 0, ProcessInput.MaxLength);

    public static Field Page(Geometry geometry) => new(PageName, 0, geometry.Pages - 1);

    public int Check(int value) =>
        value >= Min && value <= Max && (Step is null || value % Step == 0)
            ? value
            : throw Refuse(value.ToString(CultureInfo.InvariantCulture));

    /// <summary>The position of the first value that is out of range, or -1.</summary>
    public int FindRefused(ReadOnlySpan<byte> values) => values.IndexOfAnyExceptInRange((byte)Min, (byte)Max);

    public WorkloadException Refuse(string found) =>
        Step is null
            ? new("range", $"{Name} is {found}; allowed: {Min} to {Max}")
            : new("range-step", $"{Name} is {found}; allowed: {Min} to {Max}, in multiples of {Step}");
}
