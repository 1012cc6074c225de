using System.Text.RegularExpressions;
using PagingSim.Checker.Cases;
using PagingSim.Checker.Diagnosing;
using PagingSim.Checker.Running;
using static PagingSim.Tests.Checker.Diagnosing.Mistakes.Parts;

namespace PagingSim.Tests.Checker.Diagnosing.Mistakes;

/// <summary>Programs whose mistake is in the words and lines that they print.</summary>
internal static class WrongTexts
{
    public static IEnumerable<(string, MadeUpProgram, string)> All()
    {
        var narrow = Right.Replacing(@"(?<=\W)0+(?=\d)", "");
        yield return ("pads no number", narrow, "wrong-text@one-access");
        yield return ("has other words", TwoLevel.Replacing(@"[A-Za-z]{5,}", "word"), "wrong-text@one-access");
        yield return ("has one mark less", Right.Replacing(Stop, "Out of memory!\n"), "wrong-text@full-memory");
        yield return (
            "breaks no line after a process",
            Right.Printing(
                (_, text) => Regex.Replace(text, Process, line => line.Value.TrimEnd(), RegexOptions.Multiline)
            ),
            "wrong-text@one-access"
        );
        yield return (
            "breaks no line after the stop",
            Right.Replacing(Stop, ReportLabels.OutOfMemory),
            "wrong-text@full-memory"
        );
        yield return (
            "breaks the total's line",
            Right.Replacing($"^{Regex.Escape(ReportLabels.Total)}", "$0\n"),
            "wrong-text@one-access"
        );
        yield return (
            "pads no number, and takes the PID for a position",
            narrow.Misreading(at => at.Input.Renumber()),
            "wrong-text@one-access pid-as-position@pid-gaps"
        );
        yield return (
            "pads no number, and has a wrong total",
            narrow.Replacing(TotalReferences, "7", at => at.Input.Processes.Length > 1),
            "wrong-text@one-access unexplained@turns"
        );
        yield return (
            "pads no number, and prints one more",
            narrow.Replacing(Total, "$0 7\n"),
            "extra-lines@one-access wrong-text@one-access"
        );
        yield return (
            "pads no number, under a banner",
            narrow.Replacing(@"\A", "Welcome\n"),
            "extra-lines@one-access wrong-text@one-access"
        );
        yield return (
            "pads no number beside an ignored trace",
            Tracing(narrow) with
            {
                IgnoresTrace = true,
            },
            "wrong-text@one-access"
        );
        yield return ("traces", Tracing(TwoLevel), "extra-lines@one-access");
        yield return (
            "traces, which is ignored",
            Tracing(Right).Misreading(at => at.Input.Renumber()) with
            {
                IgnoresTrace = true,
            },
            "pid-as-position@pid-gaps"
        );
        yield return (
            "debugs in lines like the report's",
            Right.Replacing(@"\A", "process 0 page 5 frame 8 count 1\n"),
            "extra-lines@one-access"
        );
        yield return ("has no total", Right.Replacing(Total, ""), "no-total@one-access");
        yield return (
            "has a wrong total in other words",
            Right.Replacing(Total, "Sum 1 2\n"),
            "unexplained@one-access"
        );
        yield return ("has a total without numbers", Right.Replacing(Total, "total\n"), "unexplained@one-access");
        yield return (
            "has no total, and counts its runs",
            Right.Replacing(Total, "run 1\n"),
            "extra-lines@one-access no-total@one-access"
        );
        yield return (
            "exits with 3",
            Right.Running((_, run) => run with { ExitCode = 3 }).Dying(at => at.Reaches(Step.TenProcesses)),
            "exit-code@one-access tenth-process@ten-processes"
        );
        yield return (
            "floods standard error",
            Right.Stopped(Ruling.FloodedError, at => !at.Conditions.HasRoomForErrors),
            "stderr-limit@one-access"
        );
        yield return (
            "has six bugs in one step",
            Tracing(DirtyHeap(narrow).Replacing(Total, "")).Running((_, run) => run with { ExitCode = 1 }) with
            {
                ReadsDigits = true,
            },
            "text-input@one-access extra-lines@one-access wrong-text@one-access no-total@one-access exit-code@one-access dirty-heap@one-access"
        );
    }
}
