using PagingSim.Checker.Cases;
using PagingSim.Checker.Running;
using static PagingSim.Tests.Checker.Diagnosing.Mistakes.Parts;
using static PagingSim.Tests.Checker.Diagnosing.Paging.Slip;

namespace PagingSim.Tests.Checker.Diagnosing.Mistakes;

/// <summary>Programs that go wrong when memory fills or runs out.</summary>
internal static class FullMemoryMistakes
{
    public static IEnumerable<(string, MadeUpProgram, string)> All()
    {
        (string Cause, Paging.Slip[] Forms)[] misreadings =
        [
            (
                "stops-when-full",
                [
                    TestsBeforeEachAccess,
                    TestsAfterEachAccess,
                    TestsAfterEachRound,
                    TestsAfterEachAllocation,
                    KeepsTheLastFrame,
                ]
            ),
            (
                "counts-failed-access",
                [
                    CountsTheReferenceFirst,
                    CountsTheFaultFirst,
                    AddsTheFailureToTheTotal,
                    CountsTheFaultFirst | CountsTheFrameFirst,
                ]
            ),
            (
                "runs-on-after-stop",
                [
                    FinishesTheRound,
                    DropsTheProcess,
                    SkipsTheAccess,
                    LeavesOnlyTheRound,
                    SkipsTheAccess | ComplainsEachTime,
                ]
            ),
            ("no-report-after-stop", [ExitsAtOnce]),
            ("mid-walk", [WantsTwoFrames, ForgetsTheLastTable, CountsTheTableAfterThePage]),
        ];
        foreach (var (cause, forms) in misreadings)
        {
            foreach (var form in forms)
            {
                yield return ($"{form}", TwoLevel.Slipping(form), $"{cause}@full-memory");
            }
        }

        foreach (var form in misreadings[^1].Forms)
        {
            yield return (
                $"{form}, and exits with 1",
                TwoLevel.Slipping(form).Running((at, run) => run with { ExitCode = at.RunsOut ? 1 : 0 }),
                "mid-walk@full-memory exit-code@full-memory"
            );
        }

        yield return (
            "misreads three rules",
            TwoLevel.Slipping(TestsBeforeEachAccess | CountsTheReferenceFirst | DropsTheProcess),
            "counts-failed-access@full-memory stops-when-full@full-memory runs-on-after-stop@full-memory"
        );
        yield return ("says so last", Right.Replacing($"({Stop})((?s).*)", "$2$1"), "unexplained@full-memory");
        yield return (
            "says so before the total",
            Right.Replacing($"({Stop})((?s).*?)({Total})", "$2$1$3"),
            "unexplained@full-memory"
        );
        yield return ("says so twice", Right.Replacing(Stop, "$0$0"), "unexplained@full-memory");
        yield return (
            "says so to standard error",
            Right
                .Replacing(Stop, "")
                .Running((at, run) => run with { Error = at.RunsOut ? ReportLabels.OutOfMemory : "" }),
            "unexplained@full-memory"
        );
        yield return (
            "says only that, to standard error",
            Right.Running((at, run) => at.RunsOut ? new Execution(1, "", ReportLabels.OutOfMemory) : run),
            "unexplained@full-memory"
        );
        yield return (
            "stops silently after a round",
            Right.Slipping(TestsAfterEachRound).Replacing(Stop, ""),
            "unexplained@full-memory"
        );
        yield return ("exits silently", Right.Dying(at => at.RunsOut, exitCode: 0), "unexplained@full-memory");
        yield return (
            "has too little memory",
            Right.Misreading(at => at.Input.On(new Geometry(32, 250, 64))),
            "unexplained@turns"
        );
        yield return (
            "counts the failure, but not as we predict in one case",
            Right.Slipping(CountsTheFaultFirst).Dying(at => at.RunsOut && at.Input.HasGaps()),
            "counts-failed-access@full-memory"
        );
    }
}
