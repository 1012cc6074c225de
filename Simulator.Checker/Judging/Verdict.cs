using PagingSim.Checker.Running;

namespace PagingSim.Checker.Judging;

/// <summary>The judgement of one run. It keeps only a few short lines of the output.</summary>
internal sealed record Verdict(Ruling Ruling)
{
    public int ExitCode { get; init; }

    public Difference? Difference { get; init; }

    public string? LastErrorLine { get; init; }

    public bool IsFailure => Ruling is not (Ruling.Passed or Ruling.NotRun);

    /// <summary>The program had to be stopped.</summary>
    public bool WasStopped => Ruling >= Ruling.TimedOut;
}
