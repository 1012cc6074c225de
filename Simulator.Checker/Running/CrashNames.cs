namespace PagingSim.Checker.Running;

/// <summary>Reads a crash from an exit code. As in a shell, a signal looks the same as a program's own <c>exit(139)</c>.</summary>
internal static class CrashNames
{
    public const int Abort = SignalBase + 6;

    private const int SignalBase = 128;

    public static string? NameOf(int exitCode)
    {
        // Windows ends a crashed program with a status code whose top bits are set. No Unix exit code is negative.
        if (exitCode < 0)
        {
            return Status((uint)exitCode);
        }

        return OperatingSystem.IsWindows() ? null : Signal(exitCode - SignalBase);
    }

    public static bool IsBadAddress(int exitCode) => NameOf(exitCode) is "SIGSEGV" or "SIGBUS" or "access violation";

    private static string? Signal(int number) =>
        number switch
        {
            2 => "SIGINT",
            4 => "SIGILL",
            5 => "SIGTRAP",
            6 => "SIGABRT",
            8 => "SIGFPE",
            9 => "SIGKILL",
            11 => "SIGSEGV",
            13 => "SIGPIPE",
            14 => "SIGALRM",
            15 => "SIGTERM",
            _ => number == (OperatingSystem.IsLinux() ? 7 : 10) ? "SIGBUS" : null,
        };

    private static string? Status(uint code) =>
        code switch
        {
            0xC0000005 => "access violation",
            0xC00000FD => "stack overflow",
            0xC0000094 or 0xC000008E => "division by zero",
            0xC0000095 => "integer overflow",
            0xC000001D or 0xC0000096 => "illegal instruction",
            0xC0000374 => "heap corruption",
            0xC0000409 or 0xC0000417 => "failed runtime check",
            0xC0000135 or 0xC0000139 or 0xC000007B => "missing DLL",
            0x80000003 => "breakpoint",
            >= 0xC0000000 and < 0xD0000000 => $"0x{code:X8}",
            _ => null,
        };
}
