namespace PagingSim.Checker.Diagnosing;

/// <summary>When a program gives up on memory that is merely full.</summary>
internal enum WhenFull
{
    GoesOn,
    StopsBeforeNextAccess,
    StopsAfterThisAccess,
    StopsAtEndOfRound,
    StopsInsideThisAccess,
    KeepsLastFrame,
}

/// <summary>What a program does once an allocation has failed.</summary>
internal enum AfterFailure
{
    Stops,
    FinishesRound,
    DropsProcess,
    SkipsAccess,
    SkipsRestOfRound,
}

/// <summary>What becomes of a second-level table that would take the last frame.</summary>
internal enum LastTable
{
    Stays,
    IsNeverMade,
    IsUncounted,
    IsUnprinted,
}

/// <summary>What is added to the counters of a process, or to the total.</summary>
internal readonly record struct Counts(int Frames, int Faults, int References)
{
    public static Counts operator +(Counts one, Counts other) =>
        new(one.Frames + other.Frames, one.Faults + other.Faults, one.References + other.References);
}

/// <summary>One way to read the handout. The defaults are the right one.</summary>
internal sealed record Reading
{
    public WhenFull WhenFull { get; init; }

    public AfterFailure AfterFailure { get; init; }

    public bool ReportsEachFailure { get; init; }

    public bool OmitsReportAfterStop { get; init; }

    public LastTable LastTable { get; init; }

    /// <summary>What an access that finds no frame adds.</summary>
    public (Counts Process, Counts Total) FailedAccess { get; init; }

    /// <summary>The frames that a root table takes, and those that are counted for it.</summary>
    public (int Taken, int InProcess, int InTotal)? Root { get; init; }
}
