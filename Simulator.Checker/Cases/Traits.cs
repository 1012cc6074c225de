namespace PagingSim.Checker.Cases;

/// <summary>The corners that a case reaches. One that all failing cases share is a hint.</summary>
[Flags]
internal enum Traits
{
    None = 0,
    OutOfMemory = 1,
    FullMemory = 2,
    PidGaps = 4,
    EmptySequence = 8,
    TenProcesses = 16,
    OtherGeometry = 32,
}
