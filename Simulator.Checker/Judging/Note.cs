namespace PagingSim.Checker.Judging;

/// <summary>What a check could not do, or did differently.</summary>
internal enum Note
{
    Stall,
    ReadyProgram,
    NoSanitizers,
    SanitizersUnfinished,
    NoLeakSearch,
    NoStackFill,
    NoHeapFill,
    HeapTooLargeToFill,
    TraceIgnored,
    StepFails,
    BudgetSpent,
    MixedEditions,
    TraceRequired,
    NoSymbolizer,
    TimeSpent,
}
