using System.ComponentModel;

namespace PagingSim.Checker.Running;

/// <summary>Runs other programs within limits. Disposing it ends whatever they left behind.</summary>
internal interface ILauncher : IDisposable
{
    /// <exception cref="CannotStartException">The system refused to start the program.</exception>
    Task<Execution> Run(Launch launch, CancellationToken cancel);
}

/// <summary>The system refused to start a program. The message is the system's reason.</summary>
internal sealed class CannotStartException(int code) : Exception(new Win32Exception(code).Message)
{
    // EAGAIN on Linux and on macOS, ENOMEM, ENFILE, EMFILE and ENOSPC.
    private static readonly int[] UnixShortages = [OperatingSystem.IsLinux() ? 11 : 35, 12, 23, 24, 28];

    // Too many open files, three ways to be out of memory, and a full disk.
    private static readonly int[] WindowsShortages = [4, 8, 14, 1455, 112];

    /// <summary>What to throw for the system's error code. When the machine has run short, the program is not to blame.</summary>
    public static Exception For(int code) =>
        (OperatingSystem.IsWindows() ? WindowsShortages : UnixShortages).Contains(code)
            ? new RefusalException(Refusal.MachineExhausted, "", new Win32Exception(code).Message)
            : new CannotStartException(code);
}
