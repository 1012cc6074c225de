using System.Text.RegularExpressions;
using PagingSim.Checker.Building;
using PagingSim.Checker.Cases;
using PagingSim.Checker.Diagnosing;
using PagingSim.Checker.Judging;
using PagingSim.Checker.Running;
using static PagingSim.Tests.Checker.Diagnosing.Paging.Slip;

namespace PagingSim.Tests.Checker.Diagnosing;

/// <summary>Made-up programs, each with what it must be told: every bug as <c>advice@step</c>, in order.</summary>
internal static class WrongPrograms
{
    private static readonly MadeUpProgram Right = new();
    private static readonly MadeUpProgram TwoLevel = Right.InTwoLevels;

    // Patterns for the lines of a report.
    private static readonly string Stop = $"^{Regex.Escape(ReportLabels.OutOfMemory)}\n";
    private static readonly string Process = $"^{Regex.Escape(ReportLabels.Process)}.*\n";
    private static readonly string Total = $"^{Regex.Escape(ReportLabels.Total)}.*\n";
    private static readonly string Table = $"^{Regex.Escape(ReportLabels.RootEntry)}.*\n";
    private static readonly string Page = $"^.*{Regex.Escape(ReportLabels.References)}\\d+\n";
    private static readonly string PageCount = $"(?<={Regex.Escape(ReportLabels.References)})\\d+";
    private static readonly string TotalReferences = $"(?<=^{Regex.Escape(ReportLabels.Total)}.*/)\\d+$";

    public static IEnumerable<(string Name, MadeUpProgram Program, string Told)> All =>
        [
            .. Forms(),
            .. Texts(),
            .. Corners(),
            .. FullMemory(),
            .. Memory(),
            .. HarmlessErrors(),
            .. Endings(),
            .. Drafts(),
            .. Others(),
        ];

    private static IEnumerable<(string, MadeUpProgram, string)> Forms()
    {
        var withHeader = new Variant(Part.Flat, HasHeader: true);
        yield return ("right", Right, "");
        yield return ("right in every step", TwoLevel.WithHeader, "");
        yield return ("solves the other part", Right with { Solves = TwoLevel.CheckedAs }, "wrong-variant@one-access");
        yield return ("wants a header", Right with { Solves = withHeader }, "wrong-variant@one-access");
        yield return (
            "solves the other part and edition",
            TwoLevel.WithHeader.Slipping(CountsTheFaultFirst) with
            {
                Solves = Right.CheckedAs,
            },
            "wrong-variant@one-access counts-failed-access@full-memory"
        );
        yield return (
            "wants a header, and miscounts",
            Miscounting(Right) with
            {
                Solves = withHeader,
            },
            "wrong-variant@one-access"
        );
        yield return (
            "solves the other part, and miscounts",
            Miscounting(Right) with
            {
                Solves = TwoLevel.CheckedAs,
            },
            "unexplained@one-access"
        );
        yield return (
            "has two levels under a flat root",
            Right with
            {
                Solves = TwoLevel.CheckedAs,
                Paging = new() { ExtraRootFrames = 7 },
            },
            "unexplained@one-access"
        );
        yield return (
            "reads digits, and crashes on bytes",
            Right
                .Dying(at => at.Input.Processes.IsEmpty && !at.IsSanitized)
                .Erring(ErrorKind.BadPointer, 9, at => at.Input.Processes.IsEmpty) with
            {
                ReadsDigits = true,
            },
            "text-input@one-access memory-error@"
        );
        yield return (
            "reads digits, and miscounts",
            Miscounting(Right).Erring(ErrorKind.BadPointer, 9, at => at.Input.Processes.IsEmpty) with
            {
                ReadsDigits = true,
            },
            "text-input@one-access"
        );
        yield return (
            "needs a file",
            Right with
            {
                LeavesItsInput = conditions => !conditions.InputIsFile,
            },
            "seeks-input@one-access"
        );
        yield return (
            "needs a file, and miscounts",
            Miscounting(Right) with
            {
                LeavesItsInput = conditions => !conditions.InputIsFile,
            },
            "unexplained@one-access"
        );
        yield return (
            "skips white space",
            Losing(Right, 10).Slipping(ExitsAtOnce),
            "text-input.bytes@one-process no-report-after-stop@full-memory"
        );
        yield return (
            "ends at the length 26",
            Right.Dying(at => at.Input.Processes is [{ Pages.Length: 26 }]),
            "text-input.bytes@one-process"
        );
        yield return (
            "loses a page that is special and one that is not",
            Losing(Losing(Right, 10), 40),
            "unexplained@one-process"
        );
        yield return (
            "fails on eight references in any bytes",
            Right.Dying(at => at.Input.Processes is [{ Pages.Length: 8 }]),
            "crash@one-process"
        );
        yield return (
            "solves another university's assignment",
            Right.Replacing(Page, "[PAGE] 005 -> [FRAME] 008 REF=001\n"),
            "other-course@one-access"
        );
        yield return ("only names a page so", Right.Replacing(@"\A", "[PAGE] table\n"), "extra-lines@one-access");
    }

    private static IEnumerable<(string, MadeUpProgram, string)> Texts()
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

    private static IEnumerable<(string, MadeUpProgram, string)> Corners()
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
            "counts in a signed byte, slowly",
            signed.Running((_, run) => run with { Time = TimeSpan.FromSeconds(1) }),
            "unexplained@large-counts"
        );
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

    private static IEnumerable<(string, MadeUpProgram, string)> FullMemory()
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

    private static IEnumerable<(string, MadeUpProgram, string)> Memory()
    {
        var stack = Right.Replacing(TotalReferences, "-16843009", at => at.HasDirtyStack);
        var freed = Right.Replacing(PageCount, "165", at => at.Conditions.Heap != Fill.None);
        yield return ("trusts malloc", DirtyHeap(Right), "dirty-heap@one-access");
        yield return ("trusts malloc, and is ready", DirtyHeap(Right) with { IsReady = true }, "dirty-heap@one-access");
        yield return (
            "follows a pointer from malloc",
            Right.Dying(at => at.HasDirtyHeap).Erring(ErrorKind.BadPointer, 5, at => at.HasDirtyHeap),
            "dirty-heap@one-access"
        );
        yield return (
            "loops on what malloc gives",
            Right.Stopped(Ruling.TimedOut, at => at.HasDirtyHeap),
            "dirty-heap@one-access"
        );
        yield return (
            "trusts malloc, beside a harmless overrun",
            DirtyHeap(Right).Erring(ErrorKind.BlockOverrun, 3, _ => true),
            "dirty-heap@one-access"
        );
        yield return (
            "reads past a block into our fill",
            Right
                .Replacing(PageCount, "090", at => at.HasDirtyHeap && !at.IsSanitized)
                .Erring(ErrorKind.BlockOverrun, 3, _ => true),
            "memory-error@one-access"
        );
        yield return ("trusts malloc, and miscounts", DirtyHeap(Miscounting(Right)), "unexplained@one-access");
        yield return ("trusts its locals", stack, "dirty-stack@one-access");
        yield return (
            "trusts its locals, and malloc",
            DirtyHeap(stack),
            "dirty-heap@one-access dirty-stack@one-access"
        );
        yield return ("trusts its locals, and miscounts", Miscounting(stack), "unexplained@one-access");
        yield return (
            "follows a local pointer",
            Right.Dying(at => at.HasDirtyStack).Erring(ErrorKind.BadPointer, 6, at => at.HasDirtyStack),
            "dirty-stack@one-access"
        );
        yield return (
            "reads past a local array",
            Right
                .Replacing(TotalReferences, "-16843009", at => at.HasDirtyStack && !at.IsSanitized)
                .Erring(ErrorKind.VariableOverrun, 4, _ => true),
            "memory-error@one-access"
        );
        yield return (
            "works unoptimised",
            Right.Replacing(PageCount, "000", at => at.Conditions.Build.IsOptimised),
            "undefined-behaviour@one-access"
        );
        yield return (
            "uses a freed block",
            freed.Erring(ErrorKind.UseAfterFree, 8, _ => true),
            "freed-memory@one-access"
        );
        yield return ("uses a freed block, and is ready", freed with { IsReady = true }, "freed-memory@one-access");
        yield return (
            "uses a freed block, and miscounts",
            Miscounting(Right).Erring(ErrorKind.UseAfterFree, 8, _ => true),
            "unexplained@one-access"
        );
        yield return (
            "uses a freed block that changes a count, and miscounts",
            Miscounting(Right)
                .Replacing(TotalReferences, "165", at => !at.IsSanitized)
                .Erring(ErrorKind.UseAfterFree, 8, _ => true),
            "freed-memory@one-access"
        );
        yield return ("only seems to use a freed block", freed, "unexplained@one-access");
        yield return (
            "frees twice",
            Right.Dying(_ => true, MadeUpProgram.Abort).Erring(ErrorKind.DoubleFree, 20, _ => true),
            "memory-error@one-access"
        );
        yield return (
            "overruns one array in two corners",
            Overrunning(Overrunning(Right, Step.LargeCounts, 30), Step.FullMemory, 30),
            "memory-error@large-counts"
        );
        yield return (
            "overruns two arrays",
            Overrunning(Overrunning(Right, Step.LargeCounts, 30), Step.FullMemory, 31),
            "memory-error@large-counts memory-error@full-memory"
        );
        yield return (
            "has a large stack, and miscounts",
            Miscounting(Right).Dying(at => at.Conditions.HasSmallStack),
            "unexplained@one-access"
        );
    }

    // Line 3 overruns on every input and changes nothing. No account may show it.
    private static IEnumerable<(string, MadeUpProgram, string)> HarmlessErrors()
    {
        var overrunning = Right.Erring(ErrorKind.BlockOverrun, 3, _ => true);
        var pastAnArray = Right.Erring(ErrorKind.VariableOverrun, 3, _ => true);
        bool TakesTurns(Situation at) => at.Input.Processes.Length > 1;
        yield return ("overruns, and miscounts", Miscounting(overrunning), "unexplained@one-access");
        yield return (
            "overruns, trusts malloc, and miscounts",
            DirtyHeap(Miscounting(overrunning)),
            "unexplained@one-access"
        );
        yield return (
            "overruns, and trusts its locals",
            pastAnArray.Replacing(PageCount, "254", at => at.HasDirtyStack),
            "dirty-stack@one-access"
        );
        yield return (
            "overruns, and works unoptimised",
            overrunning.Replacing(PageCount, "000", at => at.Conditions.Build.IsOptimised),
            "undefined-behaviour@one-access"
        );
        yield return (
            "overruns, and takes the PID for a position",
            overrunning.Misreading(at => at.Input.Renumber()),
            "pid-as-position@pid-gaps"
        );
        yield return (
            "overruns, and has a bad index with gaps",
            overrunning.Misreading(at => at.Input.Renumber()).Erring(ErrorKind.BadIndex, 12, at => at.Input.HasGaps()),
            "pid-as-position@pid-gaps"
        );
        yield return (
            "overruns, and divides by zero",
            overrunning.Dying(_ => true).Erring(ErrorKind.Halt, 14, _ => true),
            "crash@one-access"
        );
        yield return (
            "overruns, and spins",
            overrunning.Stopped(Ruling.TimedOut, _ => true).Erring(ErrorKind.Halt, 15, _ => true),
            "hangs@one-access"
        );
        yield return (
            "overruns, and overruns again where it matters",
            overrunning
                .Replacing(PageCount, "090", at => TakesTurns(at) && !at.IsSanitized)
                .Erring(ErrorKind.BlockOverrun, 30, TakesTurns),
            "memory-error@turns"
        );
        yield return (
            "overruns, and uses a freed block",
            overrunning
                .Replacing(PageCount, "165", at => at.Conditions.Heap != Fill.None)
                .Erring(ErrorKind.UseAfterFree, 8, _ => true),
            "freed-memory@one-access"
        );
    }

    private static IEnumerable<(string, MadeUpProgram, string)> Endings()
    {
        var unread = Right with { LeavesItsInput = _ => true };
        var recursing = Right.Stopped(Ruling.MemoryLimit, _ => true).Dying(at => at.Conditions.HasSmallStack);
        yield return (
            "aborts",
            Right.Dying(_ => true, MadeUpProgram.Abort).Erring(ErrorKind.Halt, 14, _ => true),
            "crash@one-access"
        );
        yield return (
            "spins",
            Right.Stopped(Ruling.TimedOut, _ => true).Erring(ErrorKind.Halt, 15, _ => true),
            "hangs@one-access"
        );
        yield return (
            "spins on a long input",
            Right.Stopped(Ruling.TimedOut, at => at.Input.Size().References > 20),
            "hangs@one-process"
        );
        yield return ("leaves a child", Right.Stopped(Ruling.LeftPipeOpen, _ => true), "hangs.child@one-access");
        yield return ("allocates without end", Right.Stopped(Ruling.MemoryLimit, _ => true), "memory-limit@one-access");
        yield return (
            "recurses without end",
            recursing
                .Erring(ErrorKind.Halt, 17, _ => true)
                .Erring(ErrorKind.Halt, 16, at => at.Conditions.HasSmallStack),
            "memory-limit.stack@one-access"
        );
        yield return (
            "prints without end",
            Right.Stopped(Ruling.FloodedOutput, _ => true),
            "endless-output@one-access"
        );
        yield return (
            "complains without end",
            Right.Stopped(Ruling.FloodedError, _ => true),
            "endless-output.stderr@one-access"
        );
        yield return ("forks without end", Right.Stopped(Ruling.ProcessLimit, _ => true), "unexplained@one-access");
        yield return ("opens a file by name", unread, "ignores-input@one-access");
        yield return (
            "reads from a file that it could not open",
            unread.Dying(_ => true).Erring(ErrorKind.NullFile, 2, _ => true),
            "ignores-input@one-access"
        );
        yield return (
            "crashes before it reads",
            unread.Dying(_ => true).Erring(ErrorKind.NullPointer, 2, _ => true),
            "memory-error@one-access"
        );
        yield return ("spins before it reads", unread.Stopped(Ruling.TimedOut, _ => true), "hangs@one-access");
        yield return (
            "fails now and then",
            Right.Replacing(PageCount, "000", at => at.Number % 3 == 0),
            "unsteady@one-access"
        );
        yield return (
            "fails now and then in the corners",
            Right.Replacing(PageCount, "000", at => at.Number % 2 == 0 && Step.All.Any(at.Reaches)),
            "unsteady@pid-gaps"
        );
        yield return (
            "fails now and then on an overrun",
            Right
                .Replacing(PageCount, "000", at => at.Number % 3 == 0 && !at.IsSanitized)
                .Erring(ErrorKind.VariableOverrun, 4, _ => true),
            "memory-error@one-access"
        );
        yield return (
            "crashes after so long that it sometimes meets the time limit",
            Right.Dying(_ => true).Stopped(Ruling.TimedOut, at => at.Number % 4 == 3),
            "crash@one-access"
        );
        yield return (
            "lacks a return, which gives a right number once and an address later",
            Right
                .Replacing(PageCount, "000", at => at.Conditions.Build.IsOptimised)
                .Printing(
                    (at, text) =>
                        at.Input.Processes.Length > 1 ? Regex.Replace(text, PageCount, $"{1000 + at.Number}") : text
                ),
            "undefined-behaviour@one-access"
        );
        yield return (
            "takes the PID for a position, and prints an address at a full memory",
            Right
                .Misreading(at => at.Input.Renumber())
                .Printing((at, text) => at.RunsOut ? Regex.Replace(text, PageCount, $"{1000 + at.Number}") : text),
            "pid-as-position@pid-gaps unsteady.output@full-memory"
        );
        yield return (
            "prints an address",
            Right.Printing((at, text) => Regex.Replace(text, PageCount, $"{1000 + (at.Number / 2)}")),
            "unsteady.output@one-access"
        );
    }

    private static IEnumerable<(string, MadeUpProgram, string)> Drafts()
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

    private static IEnumerable<(string, MadeUpProgram, string)> Others()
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

    private static MadeUpProgram Miscounting(MadeUpProgram program) => program.Replacing(PageCount, "002");

    private static MadeUpProgram DirtyHeap(MadeUpProgram program) =>
        program.Replacing(PageCount, "091", at => at.HasDirtyHeap);

    private static MadeUpProgram Losing(MadeUpProgram program, byte page) =>
        program.Misreading(at => at.Input.Rewrite(process => process.Pages.Where(other => other != page)));

    private static MadeUpProgram Overrunning(MadeUpProgram program, Step step, int line) =>
        program.Dying(at => at.Reaches(step)).Erring(ErrorKind.BlockOverrun, line, at => at.Reaches(step));

    private static MadeUpProgram Tracing(MadeUpProgram program) => program.Printing((at, text) => Trace(at) + text);

    // As in the handout's programs, the access that finds no frame is left in the middle of its line.
    private static string Trace(Situation at) =>
        Regex.Replace(
            string.Concat(
                Simulation
                    .Trace(at.Input, at.Part)
                    .Accesses.Select(access => TraceWriter.WriteLine(access, at.Part) + "\n")
            ),
            "PF,No Free Frame\n",
            ""
        );
}
