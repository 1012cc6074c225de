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

/// <summary>How many frames a root table is counted for.</summary>
internal enum RootCount
{
    AsItShould,
    AsItTakes,
    None,
    One,
}

/// <summary>The three counters of a process or of the total, or what is added to them.</summary>
internal readonly record struct Counts(int Frames, int Faults, int References)
{
    public static Counts operator +(Counts one, Counts other) =>
        new(one.Frames + other.Frames, one.Faults + other.Faults, one.References + other.References);
}

/// <summary>One way to read the handout. The defaults are the right one.</summary>
internal sealed record Reading
{
    public WhenFull WhenFull { get; init; }

    /// <summary>It gives up on full memory without a word, as a loop with the condition "frames are left" does.</summary>
    public bool StopsQuietly { get; init; }

    public AfterFailure AfterFailure { get; init; }

    public bool ReportsEachFailure { get; init; }

    public bool OmitsReportAfterStop { get; init; }

    public bool OmitsTotal { get; init; }

    public LastTable LastTable { get; init; }

    /// <summary>What an access that finds no frame adds.</summary>
    public (Counts Process, Counts Total) FailedAccess { get; init; }

    /// <summary>How many more frames a root table takes than it should.</summary>
    public int ExtraRootFrames { get; init; }

    public (RootCount Process, RootCount Total) RootCounts { get; init; }

    public int RootFramesTaken(Geometry geometry, Part part) => RootFrames(RootCount.AsItTakes, geometry, part);

    public int RootFrames(RootCount count, Geometry geometry, Part part)
    {
        int right = TableLayout.For(geometry, part).RootFrames;
        return count switch
        {
            RootCount.AsItShould => right,
            RootCount.AsItTakes => right + ExtraRootFrames,
            RootCount.None => 0,
            _ => 1,
        };
    }
}
