using System.Text.RegularExpressions;
using PagingSim.Checker.Cases;
using PagingSim.Checker.Diagnosing;
using static PagingSim.Tests.Checker.Diagnosing.Mistakes.Parts;
using static PagingSim.Tests.Checker.Diagnosing.Paging.Slip;

namespace PagingSim.Tests.Checker.Diagnosing.Mistakes;

/// <summary>Programs with several mistakes, or with one that no cause names.</summary>
internal static class MixedMistakes
{
    public static IEnumerable<(string, MadeUpProgram, string)> All()
    {
        bool HasHits(Situation at) => at.Input.Processes is [{ Pages: [_, _, _, ..] }];
        var inTurn = Right.Slipping(RunsEachToItsEnd);
        yield return ("runs each process to its end", inTurn, "unexplained@turns");
        yield return (
            "runs each process to its end, and shows it",
            inTurn.Printing(
                (at, text) => string.Concat(Trace(at).Split('\n').Order().Select(line => line + "\n")) + text
            ),
            "extra-lines@one-access unexplained@turns"
        );
        yield return (
            "loops to <= the length",
            Right.Misreading(at => at.Input.Rewrite(process => process.Pages.Take(254).Append((byte)0))),
            "unexplained@one-access"
        );
        yield return (
            "fails where page 17 follows page 50, in one process of several",
            Right.Replacing(PageCount, "007", at =>
                at.Input.Processes.Any(process => process.Pages.AsSpan().IndexOf<byte>([50, 17]) >= 0)
            ),
            "unexplained@one-process"
        );
        yield return (
            "trusts malloc only where page 17 follows page 50",
            Right.Replacing(PageCount, "091", at =>
                at.HasDirtyHeap
                && at.Input.Processes.Any(process => process.Pages.AsSpan().IndexOf<byte>([50, 17]) >= 0)
            ),
            "dirty-heap@one-process"
        );
        yield return ("loads once more at the end", Right.Replacing(Process, "$0$0"), "unexplained@one-access");
        yield return (
            "loads only two processes",
            Right.Misreading(at => at.Input.WithProcesses(at.Input.Processes.Take(2))),
            "unexplained@turns"
        );
        yield return (
            "counts PIDs from 1",
            Right.Replacing($"(?<=^{Regex.Escape(ReportLabels.Process)} )000", "001"),
            "unexplained@one-access"
        );
        yield return (
            "prints the table before its process",
            Right.Replacing($"({Process})({Page})", "$2$1"),
            "unexplained@one-access"
        );
        yield return (
            "prints the total first",
            Right.Replacing($"((?s).*?)({Total})", "$2$1"),
            "unexplained@one-access"
        );
        yield return ("prints a total for each process", Right.Replacing(Total, "$0$0"), "unexplained@one-access");
        yield return ("lists pages downward", Right.Replacing($"({Page})({Page})", "$2$1"), "unexplained@one-process");
        yield return ("lists no table", TwoLevel.Replacing(Table, ""), "unexplained@one-access");
        yield return (
            "lists a table too many",
            TwoLevel.Replacing(Total, $"{ReportLabels.RootEntry} 007 {ReportLabels.Arrow} 000\n$0"),
            "unexplained@one-access"
        );
        yield return (
            "gives a table another frame",
            TwoLevel.Replacing($"(?<={Regex.Escape(ReportLabels.RootEntry)}.*)001$", "077"),
            "unexplained@one-access"
        );
        yield return ("leaves a number out", Right.Replacing(@"/\d+$", ""), "unexplained@one-access");
        yield return (
            "overflows a number",
            Right.Replacing(PageCount, "99999999999999999999"),
            "unexplained@one-access"
        );
        yield return (
            "swaps the totals",
            TwoLevel.Replacing($"(?<=^{Regex.Escape(ReportLabels.Total)}.*)(\\d+)(\\D+)(\\d+)/(\\d+)", "$4$2$1/$3"),
            "unexplained@one-access"
        );
        yield return (
            "loses its third reference",
            Right.Replacing(PageCount, "002", HasHits),
            "unexplained@one-process"
        );
        yield return (
            "misses a total only with two processes",
            Right.Replacing(Total, "", at => at.Input.Processes.Length > 1),
            "unexplained@turns"
        );
        yield return (
            "misses a total with gaps, and after them",
            Right.Replacing(Total, "", at => at.Input.HasGaps() || at.Reaches(Step.TenProcesses)),
            "pid-as-position@pid-gaps tenth-process@ten-processes"
        );
        yield return (
            "has a larger root, which only its first process counts",
            Right.Replacing($"(?<=^{Regex.Escape(ReportLabels.Process)} 00[12]\\D+)\\d+", "001") with
            {
                Paging = new() { ExtraRootFrames = 1 },
            },
            "unexplained@one-access"
        );
        yield return (
            "has a larger root, which the total counts once",
            Right.Replacing($"(?<=^{Regex.Escape(ReportLabels.Total)}\\D+)030", "012") with
            {
                Paging = new() { ExtraRootFrames = 1 },
            },
            "unexplained@one-access"
        );
        yield return (
            "counts PIDs from 1, and miscounts",
            Miscounting(Right).Replacing($"(?<=^{Regex.Escape(ReportLabels.Process)} )000", "001"),
            "unexplained@one-access"
        );
        yield return (
            "traces without padding",
            Tracing(Right.Printing((_, _) => "")).Replacing(@"(?<=\W)0+(?=\d)", ""),
            "no-report@one-access"
        );

        // Zeros would cure the third step, and break an input of the second.
        var fickle = Right.Replacing(PageCount, "091", at =>
            at.HasDirtyHeap ? at.Input.Processes.Length > 1 : at.Input.Processes is [{ Pages: [5, 6] }]
        );
        yield return (
            "is half cured behind a step's own cause",
            Losing(fickle, 10),
            "text-input.bytes@one-process unexplained@turns"
        );
        yield return (
            "is half cured behind a cure",
            fickle.Running((at, run) => run with { ExitCode = at.Has(63) ? 1 : 0 }),
            "exit-code@one-process unexplained@turns"
        );
        yield return (
            "fails a case that either of two cures makes right",
            Losing(Right, 10)
                .Replacing(PageCount, "091", at => at.HasDirtyHeap && at.Input.Processes.Length > 1)
                .Replacing(PageCount, "254", at => at.HasDirtyStack && at.Reaches(Step.LargeCounts))
                .Replacing(Total, "", at => at.HasDirtyHeap && at.HasDirtyStack && at.Input.Processes.IsEmpty),
            "text-input.bytes@one-process dirty-heap@turns dirty-stack@large-counts"
        );

        yield return (
            "crashes in the middle of a walk, on a machine that shrinks",
            TwoLevel.WithHeader.Dying(at => at.Ending == Ending.MidWalk),
            "mid-walk@full-memory"
        );
        yield return (
            "reads digits, and no page",
            Right.Misreading(at => at.Input.Rewrite(_ => [])) with
            {
                ReadsDigits = true,
            },
            "unexplained@one-access"
        );
        yield return (
            "prints its references as the total of frames",
            Right.Replacing($"(?<=^{Regex.Escape(ReportLabels.Total)}\\D+)\\d+(.*/)(\\d+)$", "$2$1$2"),
            "unexplained@one-access"
        );
        yield return ("fails on an empty file", Right.Dying(at => at.Input.Processes.IsEmpty), "crash@");
        yield return (
            "fails on a gap beside a full memory",
            Right.Replacing(Stop, "", at => at.Input.HasGaps()),
            "unexplained@"
        );
        yield return (
            "exits with 1 on an empty file",
            DirtyHeap(Right).Running((at, run) => run with { ExitCode = at.Input.Processes.IsEmpty ? 1 : 0 }),
            "dirty-heap@one-access exit-code@"
        );
        yield return (
            "is too long to keep",
            Right.Running((_, run) => run with { Error = new string('x', 300_000), ExitCode = 1 }),
            "exit-code@one-access"
        );
    }
}
