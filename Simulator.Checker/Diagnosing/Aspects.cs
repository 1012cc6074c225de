namespace PagingSim.Checker.Diagnosing;

/// <summary>The respects in which a run is wrong. Each kind of line has six bits: its count, its spelling and up to four numbers.</summary>
[Flags]
internal enum Aspects : long
{
    None = 0,
    ProcessCount = 1L << 6,
    Pid = 1L << 8,
    ProcessReferences = 1L << 11,
    PageFrame = 1L << 21,
    Total = 0b111111L << 24,
    ForeignLines = 1L << 30,
    Order = 1L << 31,
    ExitCode = 1L << 32,

    /// <summary>A number is wrong by far more than any miscount, as when it was never initialised.</summary>
    Garbage = 1L << 33,

    /// <summary>It crashed or had to be stopped, so nothing can be said for the rest.</summary>
    All = (1L << 35) - 1,
}
