using PagingSim.Checker.Cases;
using PagingSim.Checker.Judging;
using static PagingSim.Tests.Checker.Diagnosing.Mistakes.Parts;
using static PagingSim.Tests.Checker.Diagnosing.Paging.Slip;

namespace PagingSim.Tests.Checker.Diagnosing.Mistakes;

/// <summary>Programs that read another form of input, or solve the other part.</summary>
internal static class WrongForms
{
    public static IEnumerable<(string, MadeUpProgram, string)> All()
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
}
