namespace PagingSim.Checker.Running;

/// <summary>What one run of a program did.</summary>
/// <param name="StoppedFor">Why it had to be stopped, or null when it ended by itself.</param>
/// <param name="ExitCode">Its exit code, which also tells a crash.</param>
/// <param name="Output">Its standard output.</param>
/// <param name="Error">Its standard error.</param>
/// <param name="Elapsed">How long it took.</param>
internal sealed record Execution(Ruling? StoppedFor, int ExitCode, string Output, string Error, TimeSpan Elapsed)
{
    /// <summary>It left a file in the folder that it was given.</summary>
    public bool LeftFiles { get; init; }

    public bool Succeeded => StoppedFor is null && ExitCode == 0;

    public bool Crashed => StoppedFor is null && CrashNames.NameOf(ExitCode) is not null;

    public bool UsedUpItsTime => StoppedFor is Ruling.TimedOut or Ruling.LeftPipeOpen;

    public bool IsCostly => UsedUpItsTime || StoppedFor is Ruling.MemoryLimit or Ruling.ProcessLimit;

    /// <summary>Too large to keep by the hundred.</summary>
    public bool IsBulky => Output.Length + Error.Length > 256 * 1024;

    // What a stopped program had printed so far differs from run to run.
    public static Execution Stopped(Ruling reason, Limits limits) =>
        new(reason, ExitCode: 0, Output: "", Error: "", limits.Time);
}
