using System.Runtime.InteropServices;

namespace PagingSim.Shell.Terminals;

/// <summary>Turns Ctrl-C and its kin into a cancellation, so that the check can clean up before it exits.</summary>
internal sealed class Interruption : IDisposable
{
    private const int SignalExitCodeBase = 128;

    private readonly CancellationTokenSource source = new();
    private readonly PosixSignalRegistration[] registrations;

    public Interruption() => registrations =
        [On(PosixSignal.SIGHUP, 1), On(PosixSignal.SIGINT, 2), On(PosixSignal.SIGQUIT, 3), On(PosixSignal.SIGTERM, 15)];

    public CancellationToken Token => source.Token;

    /// <summary>What a shell would report for the signal that arrived: 130 for Ctrl-C.</summary>
    public int ExitCode { get; private set; }

    public void Dispose()
    {
        Array.ForEach(registrations, registration => registration.Dispose());
        source.Dispose();
    }

    private PosixSignalRegistration On(PosixSignal signal, int number) => PosixSignalRegistration.Create(signal, context =>
    {
        context.Cancel = true;
        ExitCode = SignalExitCodeBase + number;
        source.Cancel();
    });
}
