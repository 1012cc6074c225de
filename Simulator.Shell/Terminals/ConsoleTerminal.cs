using PagingSim.Shell.Errors;

namespace PagingSim.Shell.Terminals;

/// <summary>The process's own streams. The console's streams ignore a closed pipe, so <c>| head -1</c> ends quietly.</summary>
internal sealed class ConsoleTerminal : Terminal
{
    public override bool InputIsInteractive => !Console.IsInputRedirected;

    public override bool OutputIsInteractive => !Console.IsOutputRedirected;

    public override bool ErrorIsInteractive => !Console.IsErrorRedirected;

    public override int? Width => OutputIsInteractive ? ScreenSize.Columns() : null;

    public override string? Variable(string name) => Environment.GetEnvironmentVariable(name);

    public override Stream OpenInput() => Console.OpenStandardInput();

    public override void WriteOutput(byte[] bytes) => UserError.About("standard output", () =>
        {
            if (!OperatingSystem.IsWindows() || !WindowsConsole.TryWrite(WindowsConsole.Output, bytes))
            {
                using var output = Console.OpenStandardOutput();
                output.Write(bytes);
            }
        });

    public override void WriteError(byte[] bytes)
    {
        try
        {
            if (!OperatingSystem.IsWindows() || !WindowsConsole.TryWrite(WindowsConsole.Error, bytes))
            {
                using var error = Console.OpenStandardError();
                error.Write(bytes);
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // There is nowhere left to report this, and the exit code still tells the outcome.
        }
    }
}
