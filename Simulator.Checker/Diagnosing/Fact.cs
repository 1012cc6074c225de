namespace PagingSim.Checker.Diagnosing;

/// <summary>In the order in which they are shown, the most basic first. The comments give the values.</summary>
internal enum FactKind
{
    InputUnread,
    ReportOnStandardError,
    PrintsNothing,
    NotUtf8,
    TablesInFlatReport,
    StopNeedless,
    StopMissing,
    StopOnStandardError,

    /// <summary>How often.</summary>
    StopRepeated,
    StopLast,
    StopLate,
    LineOrder,

    /// <summary>The printed number and the right one, which every fact about a number ends with.</summary>
    ProcessCount,
    Pid,

    /// <summary>The PID first, as in all that follow up to the total.</summary>
    ProcessReferences,

    /// <summary>The PID, and the root entry or the page.</summary>
    TableMissing,
    TableExtra,
    PageMissing,
    PageExtra,
    EntryOrder,
    TableFrame,
    PageFrame,
    PageReferences,
    ProcessFaults,
    ProcessFrames,
    TotalMissing,
    TotalRepeated,
    TotalFrames,
    TotalFaults,
    TotalReferences,
    Spelling,
    ExtraLines,

    UninitialisedMemory,
    ListingIsRight,
    TraceIsRight,

    /// <summary>The program's text.</summary>
    RepeatedLine,

    /// <summary>Our line and the program's, of which one may be null.</summary>
    TraceDiffers,

    /// <summary>Our trace's line.</summary>
    StartsAt,
    StartsAfter,
}

/// <summary>Something that can be read off a run, and so cannot be false.</summary>
internal sealed record Fact(FactKind Kind, params object?[] Values)
{
    /// <summary>It points at an access, with a line of a trace.</summary>
    public bool QuotesATrace => Kind is FactKind.TraceDiffers or FactKind.StartsAt or FactKind.StartsAfter;

    /// <summary>It helps to find the bug, where the other facts say what is wrong with the output.</summary>
    public bool IsAClue =>
        QuotesATrace
        || Kind
            is FactKind.UninitialisedMemory
                or FactKind.ListingIsRight
                or FactKind.TraceIsRight
                or FactKind.RepeatedLine;
}
