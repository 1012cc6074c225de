using PagingSim.Checker.Running;

namespace PagingSim.Checker.Judging;

/// <summary>A case's run with its verdict. Many wait or are kept at once, so a long output is dropped once it is judged.</summary>
internal sealed record JudgedRun(Execution Run, Verdict Verdict)
{
    private const int LongestKept = 32 * 1024;

    public static JudgedRun Of(Execution run, Verdict verdict)
    {
        bool isLong = run.Output.Length + run.Error.Length > LongestKept;
        return new JudgedRun(isLong ? run with { Output = "", Error = "", IsAbridged = true } : run, verdict);
    }
}
