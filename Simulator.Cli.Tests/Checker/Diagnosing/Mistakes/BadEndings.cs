using System.Text.RegularExpressions;
using PagingSim.Checker.Cases;
using PagingSim.Checker.Diagnosing;
using PagingSim.Checker.Judging;
using PagingSim.Checker.Running;
using static PagingSim.Tests.Checker.Diagnosing.Mistakes.Parts;

namespace PagingSim.Tests.Checker.Diagnosing.Mistakes;

/// <summary>Programs that crash, hang, or meet another limit.</summary>
internal static class BadEndings
{
    public static IEnumerable<(string, MadeUpProgram, string)> All()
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
}
