using PagingSim.Checker.Building;
using PagingSim.Checker.Cases;
using PagingSim.Checker.Judging;
using PagingSim.Checker.Running;
using static PagingSim.Tests.Checker.Diagnosing.Mistakes.Parts;

namespace PagingSim.Tests.Checker.Diagnosing.Mistakes;

/// <summary>Programs with a memory error that is not why they fail.</summary>
internal static class HarmlessErrors
{
    public static IEnumerable<(string, MadeUpProgram, string)> All()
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
}
