using PagingSim.Checker.Building;
using PagingSim.Checker.Diagnosing;
using PagingSim.Checker.Judging;
using PagingSim.Checker.Running;
using static PagingSim.Tests.Checker.Diagnosing.Mistakes.Parts;

namespace PagingSim.Tests.Checker.Diagnosing.Mistakes;

/// <summary>Programs that misuse their own memory.</summary>
internal static class MemoryErrors
{
    public static IEnumerable<(string, MadeUpProgram, string)> All()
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
}
