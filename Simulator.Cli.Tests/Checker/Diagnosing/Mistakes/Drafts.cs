using System.Text.RegularExpressions;
using PagingSim.Checker.Running;
using static PagingSim.Tests.Checker.Diagnosing.Mistakes.Parts;

namespace PagingSim.Tests.Checker.Diagnosing.Mistakes;

/// <summary>Programs that are not finished yet.</summary>
internal static class Drafts
{
    public static IEnumerable<(string, MadeUpProgram, string)> All()
    {
        var silent = Right.Printing((_, _) => "");
        yield return ("prints nothing", silent, "no-report@one-access");
        yield return (
            "gives up",
            silent.Running((_, run) => run with { ExitCode = 1, Error = "cannot read\n" }),
            "unexplained@one-access"
        );
        yield return (
            "lists its input, and returns anything",
            Right.Printing((at, _) => at.Input.ToListing()).Running((_, run) => run with { ExitCode = 7 }),
            "no-report@one-access"
        );
        yield return ("lists half of its input", Right.Printing((_, _) => "0 1\n"), "no-report@one-access");
        yield return ("traces, and has no report", Tracing(silent.InTwoLevels), "no-report@one-access");
        yield return (
            "traces to standard error, without frames",
            silent.Running((at, run) => run with { Error = Regex.Replace(Trace(at), @"(?<=\d): .*", "") }),
            "no-report@one-access"
        );
        yield return (
            "traces a hit as a fault",
            Tracing(silent).Replacing(": Frame", ": PF,Allocated Frame"),
            "no-report@one-access"
        );
        yield return (
            "traces another frame",
            Tracing(silent.InTwoLevels).Replacing("Frame 002$", "Frame 003"),
            "no-report@one-access"
        );
        yield return (
            "traces one access too many",
            Tracing(silent).Replacing(@"^\[.*\n(?!\[)", "$0$0"),
            "no-report@one-access"
        );
        yield return (
            "traces only the first access",
            Tracing(silent).Replacing(@"^\[PID 00 REF:001.*\n", ""),
            "no-report@one-access"
        );
        yield return (
            "traces no page 63",
            Tracing(silent).Replacing(@"^\[.*access 063.*\n", ""),
            "no-report@one-access"
        );
        yield return (
            "traces, and crashes on two processes",
            Tracing(silent)
                .Running(
                    (at, run) => at.Input.Processes.Length > 1 ? run with { ExitCode = MadeUpProgram.Segfault } : run
                ),
            "no-report@one-access"
        );
        yield return (
            "reports to standard error",
            Right.Running((_, run) => new Execution(0, "", run.Output)),
            "unexplained@one-access"
        );
        yield return ("prints bytes", Right.Replacing(PageCount, "\uFFFD"), "unexplained@one-access");
    }
}
