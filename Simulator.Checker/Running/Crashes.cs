namespace PagingSim.Checker.Running;

/// <summary>Reads a crash from an exit code. As in a shell, it looks the same as a program's own <c>exit(139)</c>.</summary>
internal static class Signals
{
    public const int ExitCodeBase = 128;

    public static (string Name, string Meaning)? Of(int exitCode) => (exitCode - ExitCodeBase) switch
    {
        2 => ("SIGINT", "it was interrupted"),
        4 => ("SIGILL", "it ran an illegal instruction"),
        5 => ("SIGTRAP", "it hit a trap"),
        6 => ("SIGABRT", "an assert failed, or it overran or freed memory twice"),
        8 => ("SIGFPE", "it divided by zero"),
        9 => ("SIGKILL", "it was killed, perhaps for taking too much memory"),
        11 => ("SIGSEGV", "it used a bad pointer or index"),
        13 => ("SIGPIPE", "it wrote to a closed pipe"),
        14 => ("SIGALRM", "its own alarm went off"),
        15 => ("SIGTERM", "it was told to end"),
        int number when number == (OperatingSystem.IsLinux() ? 7 : 10) => ("SIGBUS", "it used a bad address"),
        _ => null,
    };
}
