namespace PagingSim.Checker.Diagnosing.Causes;

internal static class Catalogue
{
    /// <summary>Of two causes with the same kind of proof, the earlier is named. So a root stands before its symptoms.</summary>
    public static IReadOnlyList<ICause> Causes { get; } =
    [
        new OtherCourse(),
        new PidAsPosition(),
        new EmptyProcess(),
        new TenthProcess(),
        new TextBytes(),
        new WrongVariant(),
        new TextInput(),
        new SeeksInput(),
        new IgnoresInput(),
        new StderrLimit(),
        new ExtraLines(),
        new WrongText(),
        new NoTotal(),
        new RootFrames(),
        new MidWalk(),
        new NoReportAfterStop(),
        new CountsFailedAccess(),
        new StopsWhenFull(),
        new RunsOnAfterStop(),
        new ExitCodeNotZero(),
        new DirtyHeap(),
        new FreedMemory(),
        new DirtyStack(),
        new UndefinedBehaviour(),
        new NoTrace(),
        new WrongTrace(),
        new MemoryError(),
        new Unsteady(),
        new Crash(),
        new Hangs(),
        new MemoryLimit(),
        new EndlessOutput(),
        new NoReport(),
    ];
}
