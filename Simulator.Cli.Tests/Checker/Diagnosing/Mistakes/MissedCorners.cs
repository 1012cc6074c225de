using System.Text.RegularExpressions;
using PagingSim.Checker.Cases;
using PagingSim.Checker.Diagnosing;
using PagingSim.Checker.Judging;
using static PagingSim.Tests.Checker.Diagnosing.Mistakes.Parts;
using static PagingSim.Tests.Checker.Diagnosing.Paging.Slip;

namespace PagingSim.Tests.Checker.Diagnosing.Mistakes;

/// <summary>Programs that fail on one kind of input, such as PIDs with gaps.</summary>
internal static class MissedCorners
{
    public static IEnumerable<(string, MadeUpProgram, string)> All()
    {
        var nine = Right.Misreading(at => at.Input.WithProcesses(at.Input.Processes.Take(9)));
        var signed = Right.Printing(
            (_, text) => Regex.Replace(text, PageCount, count => $"{(sbyte)int.Parse(count.Value, null):D3}")
        );
        yield return (
            "takes the PID for a position",
            Right.Misreading(at => at.Input.Renumber()).Erring(ErrorKind.BadIndex, 12, at => at.Input.HasGaps()),
            "pid-as-position@pid-gaps"
        );
        yield return (
            "fails on page 60 beside page 7",
            Right.Dying(at => at.Input.Processes is [{ Pages: [7] }, { Pages: [_, 60, _] }]),
            "crash@pid-gaps"
        );
        yield return (
            "crashes on a length of 0",
            Right
                .Dying(at => at.Input.HasEmptyProcess())
                .Erring(ErrorKind.NullPointer, 7, at => at.Input.HasEmptyProcess()),
            "empty-process@empty-process"
        );
        yield return (
            "needs the second process to be the longer",
            Right.Dying(at =>
                at.Input.Processes is [{ Pages: [5] or [5, 5] }, { Pages: [] or [5] }] and [var first, var second]
                && first.Pages.Length > second.Pages.Length
            ),
            "crash@empty-process"
        );
        yield return (
            "says that its queue is full",
            nine.Replacing(@"\A", "queue full\n", at => at.Input.Processes.Length == 10),
            "tenth-process@ten-processes"
        );
        yield return ("holds too few references", Right.Dying(at => at.Input.Size() is (40, _)), "crash@ten-processes");
        yield return ("counts in a signed byte", signed, "unexplained@large-counts");
        yield return (
            "is wrong in every corner",
            signed
                .Misreading(at => at.Input.Renumber())
                .Dying(at => at.Input.HasEmptyProcess() || at.Input.Processes.Length == 10)
                .Replacing(Stop, ""),
            "pid-as-position@pid-gaps empty-process@empty-process tenth-process@ten-processes unexplained@large-counts unexplained@full-memory"
        );
        yield return (
            "ignores the page size",
            Right.WithHeader.Misreading(at =>
                at.Input.On(new Geometry(32, at.Input.Geometry.Frames, at.Input.Geometry.Pages))
            ),
            "unexplained@geometry"
        );
        yield return (
            "ignores the number of frames",
            Right.WithHeader.Misreading(at =>
                at.Input.On(new Geometry(at.Input.Geometry.PageSize, 256, at.Input.Geometry.Pages))
            ),
            "unexplained@geometry"
        );
        yield return (
            "forgets the stop on any machine",
            TwoLevel.WithHeader.Replacing(Stop, ""),
            "unexplained@full-memory"
        );
        yield return (
            "stops early on a machine that shrinks",
            TwoLevel.WithHeader.Slipping(TestsBeforeEachAccess),
            "stops-when-full@full-memory"
        );
        yield return (
            "runs on, on a machine that shrinks",
            Right.WithHeader.Slipping(FinishesTheRound),
            "runs-on-after-stop@full-memory"
        );
        yield return (
            "loses the last table on a machine that shrinks",
            TwoLevel.WithHeader.Slipping(WantsTwoFrames | CountsTheReferenceFirst),
            "mid-walk@full-memory counts-failed-access@full-memory"
        );
        yield return (
            "counts no root",
            Right with
            {
                Paging = new() { CountedRoot = _ => 0 },
            },
            "root-frames@one-access"
        );
        yield return (
            "counts a root as one frame",
            Right with
            {
                Paging = new() { CountedRoot = _ => 1 },
            },
            "root-frames@one-access"
        );
        yield return (
            "has no root",
            TwoLevel with
            {
                Paging = new() { ExtraRootFrames = -1 },
            },
            "root-frames@one-access"
        );
        yield return (
            "has a root so large that ten processes fill memory, and exits at once",
            Right with
            {
                Paging = new() { ExtraRootFrames = 16, Slips = ExitsAtOnce },
            },
            "root-frames@one-access no-report-after-stop@full-memory"
        );
        yield return (
            "has a larger root, traces, and stops early",
            Tracing(Right.Replacing(PageCount, "007", at => at.Reaches(Step.LargeCounts))) with
            {
                Paging = new() { ExtraRootFrames = 16, Slips = TestsAfterEachAccess },
            },
            "extra-lines@one-access root-frames@one-access unexplained@large-counts stops-when-full@full-memory"
        );
        yield return (
            "has a larger root, and a wrong total",
            Right.Replacing(TotalReferences, "001") with
            {
                Paging = new() { ExtraRootFrames = 1 },
            },
            "root-frames@one-access unexplained@one-process"
        );
        yield return (
            "has a root of one frame on any machine",
            Right.WithHeader.Running(
                (at, run) =>
                    run with
                    {
                        Output = new Paging
                        {
                            ExtraRootFrames = 1 - (at.Input.Geometry.Pages / at.Input.Geometry.EntriesPerFrame),
                        }.Report(at.Input, at.Part),
                    }
            ),
            "root-frames@one-access"
        );
        yield return (
            "has a larger root in other words",
            TwoLevel.Replacing("[A-Za-z]{5,}(?=.*/.*/)(?<!^.{0,12})", "word") with
            {
                Paging = new() { ExtraRootFrames = 1 },
            },
            "wrong-text@one-access root-frames@one-access"
        );
        yield return (
            "numbers its frames from 1",
            Right.Printing(
                (_, text) => Regex.Replace(text, @"(?<=-> )\d+", frame => $"{int.Parse(frame.Value, null) + 1:D3}")
            ),
            "unexplained@one-access"
        );
    }
}
