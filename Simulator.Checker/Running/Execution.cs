namespace PagingSim.Checker.Running;

/// <summary>What one run of a program did.</summary>
/// <param name="Runaway">Why it had to be stopped, or null when it ended by itself.</param>
/// <param name="ExitCode">Its exit code; 128 plus the signal's number after a crash.</param>
/// <param name="Output">Its standard output.</param>
/// <param name="Error">Its standard error.</param>
/// <param name="Elapsed">How long it took.</param>
internal sealed record Execution(Finding? Runaway, int ExitCode, string Output, string Error, TimeSpan Elapsed)
{
    public bool Succeeded => Runaway is null && ExitCode == 0;
}
