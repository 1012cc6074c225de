namespace PagingSim.Checker.Diagnosing.Causes;

internal static class Catalogue
{
    /// <summary>The first that is confirmed is named, so a root stands before its symptoms: a table found by PID also reads a dirty heap.</summary>
    public static ImmutableArray<Cause> Causes { get; } =
    [
        new OtherCourse(),
        new ExtraLines(),
        new NoTotal(),
        new WrongVariant(),
        new TextInput(),
        new SeeksInput(),
        new PidAsPosition(),
        new TenthProcess(),
        new EmptyProcess(),
        new TextBytes(),
        new ExitCodeNotZero(),
        new StderrLimit(),
        new RootFrames(),
        new MidWalk(),
        new NoReportAfterStop(),
        new CountsFailedAccess(),
        new StopsWhenFull(),
        new RunsOnAfterStop(),
        new DirtyHeap(),
        new FreedMemory(),
        new DirtyStack(),
        new UndefinedBehaviour(),
    ];
}
