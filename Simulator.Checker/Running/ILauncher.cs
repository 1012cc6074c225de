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
    private const int PermissionDenied = 13;

    public bool IsForbidden => !OperatingSystem.IsWindows() && code == PermissionDenied;
}
