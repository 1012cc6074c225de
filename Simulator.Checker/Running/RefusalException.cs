namespace PagingSim.Checker.Running;

internal enum Refusal
{
    NoSuchFile,
    Unreadable,
    Folder,
    NoCompiler,
    CompilerCannotStart,
    DoesNotCompile,
    CompilerUnfinished,
    CannotStart,
    NoTemporaryFolder,
    NoExecFolder,
    CannotContain,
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
}
