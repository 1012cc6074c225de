namespace PagingSim.Checker.Running;

internal enum Refusal
{
    // The program's own doing.
    NoSuchFile,
    Unreadable,
    Folder,
    NotText,
    DoesNotCompile,
    CompilerUnfinished,
    CannotStart,

    // Nobody can tell whose doing it is.
    SmallStack,

    // Our trouble, or the machine's.
    NoCompiler,
    CompilerCannotStart,
    CompilerBroken,
    NoTemporaryFolder,
    NoExecFolder,
    DiskFull,
    MachineExhausted,
    CannotContain,
    OldBubblewrap,
}

/// <summary>The check cannot be made. The caller words the reason.</summary>
/// <param name="reason">Why not.</param>
/// <param name="subject">The file, folder or program that it is about.</param>
/// <param name="detail">The system's reason, or the compiler's name.</param>
/// <param name="lines">What a tool printed.</param>
internal sealed class RefusalException(
    Refusal reason,
    string subject,
    string detail = "",
    params IReadOnlyList<string> lines
) : Exception($"{reason}: {subject} {detail}")
{
    public Refusal Reason => reason;

    public string Subject => subject;

    public string Detail => detail;

    public IReadOnlyList<string> Lines => lines;

    /// <summary>Only such a refusal may become a student's result. Any other stops the command.</summary>
    public bool IsProgramsDoing => reason <= Refusal.CannotStart;
}
