using PagingSim.Checker.Cases;
using static PagingSim.Tests.Checker.Diagnosing.Mistakes.Parts;
using static PagingSim.Tests.Checker.Diagnosing.Paging.Slip;

namespace PagingSim.Tests.Checker.Diagnosing.Mistakes;

/// <summary>Programs that are checked with <c>--trace</c>.</summary>
internal static class WrongTraces
{
    private const string TracedFrame = @"(?<=^\[PID.*Frame )\d+$";

    public static IEnumerable<(string, MadeUpProgram, string)> All()
    {
        var silent = Right with { RequiresTrace = true };
        var traced = Tracing(silent);
        yield return ("has a right trace", traced, "");
        yield return ("has a right trace in every step", Tracing(silent.InTwoLevels.WithHeader), "");
        yield return ("has no trace", silent, "no-trace@one-access");
        yield return (
            "traces to standard error",
            silent.Running((at, run) => run with { Error = Trace(at) }),
            "no-trace@one-access"
        );
        yield return (
            "traces after the report",
            silent.Printing((at, report) => report + at.Input.ToListing() + Trace(at)),
            "wrong-trace@one-access"
        );
        yield return ("traces every frame wrongly", traced.Replacing(TracedFrame, "000"), "wrong-trace@one-access");
        yield return ("traces no hit", traced.Replacing(@"^\[PID.*\d: Frame.*\n", ""), "wrong-trace@one-process");
        yield return (
            "traces a position for a PID",
            traced.Replacing(@"(?<=^\[PID )\d+", "00", at => at.Input.HasGaps()),
            "pid-as-position@pid-gaps"
        );
        yield return (
            "has a right trace and a debugging line",
            traced.Printing((_, text) => text + "done\n"),
            "extra-lines@one-access"
        );
        yield return (
            "has no trace and no frames for the root",
            silent with
            {
                Paging = new() { ExtraRootFrames = -8 },
            },
            "root-frames@one-access no-trace@one-access"
        );
        yield return (
            "has a wrong trace and no total",
            traced.Replacing(TracedFrame, "000").Replacing(Total, ""),
            "no-total@one-access wrong-trace@one-access"
        );
        yield return (
            "has a right trace and counts the failed access",
            traced.Slipping(CountsTheReferenceFirst),
            "counts-failed-access@full-memory"
        );
    }
}
