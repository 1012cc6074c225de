using System.Diagnostics;
using System.Runtime.InteropServices;
using PagingSim.Shell.Errors;

namespace PagingSim.Shell.Terminals;

/// <summary>Turns Ctrl-C and its kin into a cancellation, so that a command can clean up before it exits.</summary>
internal sealed class Interruption : IDisposable
{
    private const int SignalExitCodeBase = 128;

    private static readonly TimeSpan TimeToCleanUp = TimeSpan.FromSeconds(5);

    private readonly Stopwatch sinceTheFirst = new();
    private readonly CancellationTokenSource source = new();
    private readonly PosixSignalRegistration[] registrations;
    private int exitCode;

    private Interruption() =>
        registrations = [
            On(PosixSignal.SIGHUP, 1),
            On(PosixSignal.SIGINT, 2),
            On(PosixSignal.SIGQUIT, 3),
            On(PosixSignal.SIGTERM, 15),
        ];

    /// <summary>Returns the command's exit code, or what a shell would report for the signal that arrived: 130 for Ctrl-C.</summary>
    public static int Guard(Terminal terminal, Func<CancellationToken, int> command)
    {
        using var interruption = new Interruption();
        try
        {
            return command(interruption.source.Token);
        }
        catch (Exception error)
            when (error is OperationCanceledException or UserError && interruption.source.IsCancellationRequested)
        {
            terminal.Complain(new Message("interrupted", $"interrupted"));
            return interruption.exitCode;
        }
    }

    public void Dispose()
    {
        Array.ForEach(registrations, registration => registration.Dispose());
        source.Dispose();
    }

    private PosixSignalRegistration On(PosixSignal signal, int number) =>
        PosixSignalRegistration.Create(signal, context =>
        {
            // If cleaning up is stuck, another Ctrl-C ends the process. One that is pressed twice in haste does not.
            sinceTheFirst.Start();
            context.Cancel = sinceTheFirst.Elapsed < TimeToCleanUp;
            exitCode = SignalExitCodeBase + number;
            source.Cancel();
        });
}
