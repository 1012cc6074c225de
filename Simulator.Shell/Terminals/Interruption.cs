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

    public Interruption() =>
        registrations = [
            On(PosixSignal.SIGHUP, 1),
            On(PosixSignal.SIGINT, 2),
            On(PosixSignal.SIGQUIT, 3),
            On(PosixSignal.SIGTERM, 15),
        ];

    /// <summary>Returns the command's exit code, unless a signal stops it.</summary>
    public static int Guard(Func<CancellationToken, int> command)
    {
        using var interruption = new Interruption();
        try
        {
            return command(interruption.source.Token);
        }
        catch (Exception error)
            when (error is OperationCanceledException or UserError && interruption.source.IsCancellationRequested)
        {
            throw interruption.AsError();
        }
    }

    public void ThrowIfArrived()
    {
        if (source.IsCancellationRequested)
        {
            throw AsError();
        }
    }

    public void Dispose()
    {
        Array.ForEach(registrations, registration => registration.Dispose());
        source.Dispose();
    }

    // The exit code is what a shell would report for the signal: 130 for Ctrl-C.
    private UserError AsError() => new("interrupted", $"interrupted") { OwnExitCode = exitCode };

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
