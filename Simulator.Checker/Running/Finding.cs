namespace PagingSim.Checker.Running;

/// <summary>How a case went.</summary>
internal enum Finding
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
}
