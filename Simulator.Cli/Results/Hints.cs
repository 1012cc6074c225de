using PagingSim.Checker;
using PagingSim.Checker.Cases;
using PagingSim.Checker.Diagnosing;
using PagingSim.Checker.Judging;
using PagingSim.Checker.Running;
using PagingSim.Generator.Model;

namespace PagingSim.Cli.Results;

/// <summary>Plain advice, each piece only where the results support it, the surest first.</summary>
internal static class Hints
{
    private static readonly (Traits Trait, string Hint)[] SharedTraits =
    [
        (Traits.OutOfMemory, "Only cases that run out of memory fail. The access that finds no frame counts as neither a fault nor a reference, and the report is still printed."),
        (Traits.FullMemory, "Only cases that fill memory fail. Full memory is no error until an allocation fails."),
        (Traits.PidGaps, "Only cases with gaps in the PIDs fail. A PID is not a position in the file."),
        (Traits.EmptySequence, "Only cases with a process of length 0 fail."),
        (Traits.TenProcesses, "Only cases with 10 processes fail."),
        (Traits.OtherGeometry, "Only cases on other geometries fail. Take every size from the header."),
    ];

    public static IEnumerable<string> For(CheckRequest request, Tally tally, Diagnosis diagnosis) => diagnosis.BetterVariant is { } better
        ? [AboutVariant(request, better)]
        : new[]
        {
            AboutHeap(tally, diagnosis.Witness),
            AboutEnd(diagnosis.Witness.Verdict, request.Timeout),
            AboutOutput(tally, diagnosis.Witness),
            AboutSharedTrait(tally, diagnosis.Witness),
            diagnosis.Witness.Case.IsOurs ? null : $"This case is ungraded, or its result file is not our report for {request.Variant.Name}, so it was not shrunk.",
        }.OfType<string>();

    private static string AboutVariant(CheckRequest request, Variant better) => request.Folder is not null && request.Variant.HasHeader && !better.HasHeader
        ? $"These inputs start with a geometry header. The program passes the course's files for part {better.Part.Name()} without one."
        : $"The program passes the course's files with --part {better.Part.Name()}{(better.HasHeader ? " --header" : request.Variant.HasHeader ? " and no --header" : "")}.";

    private static string? AboutHeap(Tally tally, Witness witness) =>
        witness.Verdict.NeedsDirtyHeap || tally.BlamesHeap
            ? $"The program reads heap memory that it never initialised, or has freed: cases fail only because {Judge.PerturbVariable} is set. malloc does not return zeros; calloc does."
            : null;

    private static string? AboutEnd(Verdict verdict, TimeSpan timeout) => verdict.Finding switch
    {
        Finding.Crashed when Signals.Of(verdict.ExitCode) is var (name, meaning) => $"The program crashed with {name}: {meaning}.",
        Finding.NonZeroExit => "The judge fails any exit code but 0, whatever was printed, and also after running out of memory.",
        Finding.TimedOut => $"The program was still running after {timeout.TotalSeconds} s. If it is only slow, raise --timeout.",
        Finding.LeftPipeOpen => "The program exited, but a child process of it kept its output open.",
        Finding.FloodedOutput or Finding.FloodedError => $"The program was stopped after printing more than {Capture.LimitInMebibytes} MiB.",
        _ => null,
    };

    private static string? AboutOutput(Tally tally, Witness witness) => witness.Verdict switch
    {
        { HasOnlyExtraLines: true } => "The report is right, but standard output has extra lines. Print them to stderr, or use --ignore-trace.",
        { Difference: null } => null,
        { OutputHash: null } when tally.IsOutputAlwaysTheSame => "The program prints nothing on standard output.",
        _ when tally.IsOutputAlwaysTheSame && tally.Count() > 1 => "The program prints the same for every case. It must read its workload from standard input.",
        { Difference.Actual: { } line } when line.Contains('\uFFFD', StringComparison.Ordinal) => "The output is not UTF-8: \uFFFD stands for bytes that are no text.",
        _ => null,
    };

    private static string? AboutSharedTrait(Tally tally, Witness witness) =>
        Array.Find(SharedTraits, item => (tally.TellingTraits & witness.Case.Label.Traits).HasFlag(item.Trait)).Hint;
}
