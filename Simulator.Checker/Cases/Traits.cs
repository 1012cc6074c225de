namespace PagingSim.Checker.Cases;

/// <summary>The corners that an input reaches. Plain inputs are examined first, so that each fault is met alone.</summary>
[Flags]
internal enum Traits
{
    None = 0,
    EmptySequence = 1,
    PidGaps = 2,
    LastPid = 4,
    TenProcesses = 8,
    OtherGeometry = 16,
    NoProcesses = 32,
    FullMemory = 64,
    OutOfMemory = 128,
    MidWalk = 256,
}
