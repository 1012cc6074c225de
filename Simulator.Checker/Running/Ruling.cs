namespace PagingSim.Checker.Running;

/// <summary>How a case went.</summary>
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

    /// <summary>Only with <c>--trace</c>: the report is right, and the trace is not.</summary>
    WrongTrace,
}

internal static class Rulings
{
    /// <summary>The program met a limit, and had to be stopped.</summary>
    public static bool IsAStop(this Ruling ruling) =>
        ruling
            is Ruling.TimedOut
                or Ruling.LeftPipeOpen
                or Ruling.FloodedOutput
                or Ruling.FloodedError
                or Ruling.MemoryLimit
                or Ruling.ProcessLimit;
}
