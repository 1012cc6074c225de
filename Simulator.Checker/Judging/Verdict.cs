using PagingSim.Checker.Running;

namespace PagingSim.Checker.Judging;

/// <summary>The judgement of one run. It keeps only a few short lines of the output.</summary>
internal sealed record Verdict(Finding Finding)
{
    public int ExitCode { get; init; }

    public Difference? Difference { get; init; }

    /// <summary>The report is right, once the lines that are no part of it are left out.</summary>
    public bool HasOnlyExtraLines { get; init; }

    /// <summary>The case passes on a heap that is not perturbed.</summary>
    public bool NeedsDirtyHeap { get; init; }

    public string? LastErrorLine { get; init; }

    /// <summary>Tells outputs apart, within one run of the tool. Null when there was none.</summary>
    public int? OutputHash { get; init; }

    public TimeSpan Elapsed { get; init; }

    public bool IsFailure => Finding is not (Finding.Passed or Finding.NotRun);

    /// <summary>The program had to be stopped.</summary>
    public bool IsRunaway => Finding is Finding.TimedOut or Finding.LeftPipeOpen or Finding.FloodedOutput or Finding.FloodedError;

    public string Summary => Finding switch
    {
        Finding.Passed => "passed",
        Finding.NotRun => "not run",
        Finding.WrongReport => "wrong report",
        Finding.NonZeroExit => $"exit code {ExitCode}",
        Finding.Crashed => $"crash: {Signals.Of(ExitCode)?.Name}",
        Finding.TimedOut => "timed out",
        Finding.LeftPipeOpen => "pipe left open",
        Finding.FloodedOutput => "endless stdout",
        _ => "endless stderr",
    };

    /// <summary>Whether another input fails in the same way: the same finding, at the same kind of line.</summary>
    public bool IsLike(Verdict other) =>
        (Finding, ExitCode, NeedsDirtyHeap, Difference?.Kind) == (other.Finding, other.ExitCode, other.NeedsDirtyHeap, other.Difference?.Kind);
}
