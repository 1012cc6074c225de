namespace PagingSim.Checker.Running;

/// <summary>How a case went. From <see cref="TimedOut"/> on, the program had to be stopped.</summary>
internal enum Ruling
{
    Passed,
    NotRun,
    WrongReport,
    NonZeroExit,
    Crashed,
    TimedOut,
    LeftPipeOpen,
    FloodedOutput,
    FloodedError,
    MemoryLimit,
    ProcessLimit,
}
