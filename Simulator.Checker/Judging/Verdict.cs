using PagingSim.Checker.Running;

namespace PagingSim.Checker.Judging;

/// <summary>The judgement of one run. It keeps only a few short lines of the output.</summary>
internal sealed record Verdict(Ruling Ruling)
{
    public int ExitCode { get; init; }

    public Difference? Difference { get; init; }

    public string? LastErrorLine { get; init; }

    public bool IsFailure => Ruling is not (Ruling.Passed or Ruling.NotRun);

    public bool WasStopped => Ruling.IsAStop();

    /// <summary>The report is judged as always. Where that passes, the trace decides.</summary>
    public static Verdict WithTrace(Execution run, string expected, TracedRun ours)
    {
        var output = new TracedOutput(run.Output);
        var verdict = Of(run with { Output = output.Rest }, expected, ignoresTrace: false);
        if (!verdict.IsFailure && output.FindDifference(ours) is { } difference)
        {
            return new Verdict(Ruling.WrongTrace) { Difference = difference };
        }

        return verdict;
    }

    public static Verdict Of(Execution run, string expected, bool ignoresTrace)
    {
        if (run.StoppedFor is { } limit)
        {
            return new Verdict(limit);
        }

        // A crash loses buffered output, so what arrived says little.
        Difference? difference = null;
        if (!run.Crashed && run.Output != expected)
        {
            difference = Difference.Find(
                expected,
                ignoresTrace ? OutputLines.OfReport(run.Output) : OutputLines.All(run.Output)
            );
        }

        if (run.ExitCode == 0)
        {
            return new Verdict(difference is null ? Ruling.Passed : Ruling.WrongReport) { Difference = difference };
        }

        return new Verdict(run.Crashed ? Ruling.Crashed : Ruling.NonZeroExit)
        {
            ExitCode = run.ExitCode,
            Difference = difference,
            LastErrorLine = Difference.Shorten(OutputLines.All(run.Error).LastOrDefault().Text),
        };
    }
}
