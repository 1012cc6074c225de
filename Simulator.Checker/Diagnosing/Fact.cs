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

    /// <summary>It is missing, unless a stray line is meant to be it.</summary>
    TableNotFound,
    PageNotFound,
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

    /// <summary>The extra lines look like the handout's trace.</summary>
    TraceLines,
    TraceMissing,
    TraceOnStandardError,
    TraceAfterReport,

    /// <summary>Its name, and its size in MiB.</summary>
    LargeVariable,
    NoLargeVariable,
    UninitialisedMemory,
    ListingIsRight,
    TraceIsRight,

    /// <summary>The program's text.</summary>
    RepeatedLine,

    /// <summary>A line's number, and its text in two runs, of which one may be null.</summary>
    RunsDiffer,

    /// <summary>Our line and the program's, of which one may be null.</summary>
    TraceDiffers,

    /// <summary>Our trace's line.</summary>
    StartsAt,
    StartsAfter,
}

/// <summary>The kinds of difference. One may have dozens of facts, which must not crowd out the others.</summary>
internal enum FactGroup
{
    Output,
    Stop,
    Layout,
    MissingOrExtraEntry,
    Number,
    Spelling,
    OtherLines,
    Trace,
}

/// <summary>Something that is read off a run, with no guess at its cause.</summary>
internal sealed record Fact(FactKind Kind, params object?[] Values)
{
    /// <summary>It is shown with whole lines: of a trace, or of two runs.</summary>
    public bool QuotesLines =>
        Kind is FactKind.TraceDiffers or FactKind.StartsAt or FactKind.StartsAfter or FactKind.RunsDiffer;

    /// <summary>It helps to find the bug, where the other facts say what is wrong with the output.</summary>
    public bool IsAClue =>
        QuotesLines
        || Kind
            is FactKind.LargeVariable
                or FactKind.NoLargeVariable
                or FactKind.UninitialisedMemory
                or FactKind.ListingIsRight
                or FactKind.TraceIsRight
                or FactKind.RepeatedLine;

    /// <summary>For a fact that is not a clue.</summary>
    public FactGroup Group =>
        Kind switch
        {
            FactKind.InputUnread or FactKind.ReportOnStandardError or FactKind.PrintsNothing or FactKind.NotUtf8 =>
                FactGroup.Output,
            FactKind.StopNeedless
            or FactKind.StopMissing
            or FactKind.StopOnStandardError
            or FactKind.StopRepeated
            or FactKind.StopLast
            or FactKind.StopLate => FactGroup.Stop,
            FactKind.TablesInFlatReport
            or FactKind.LineOrder
            or FactKind.ProcessCount
            or FactKind.EntryOrder
            or FactKind.TotalMissing
            or FactKind.TotalRepeated => FactGroup.Layout,
            FactKind.TableMissing
            or FactKind.TableExtra
            or FactKind.PageMissing
            or FactKind.PageExtra
            or FactKind.TableNotFound
            or FactKind.PageNotFound => FactGroup.MissingOrExtraEntry,
            FactKind.Spelling => FactGroup.Spelling,
            FactKind.ExtraLines or FactKind.TraceLines => FactGroup.OtherLines,
            FactKind.TraceMissing or FactKind.TraceOnStandardError or FactKind.TraceAfterReport => FactGroup.Trace,
            _ => FactGroup.Number,
        };
}
