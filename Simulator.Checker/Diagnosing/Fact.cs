namespace PagingSim.Checker.Diagnosing;

/// <summary>The most basic first. The comments give the values.</summary>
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

    // The rest say where and when, and are always shown.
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
internal sealed record Fact(FactKind Kind, params object?[] Values);
