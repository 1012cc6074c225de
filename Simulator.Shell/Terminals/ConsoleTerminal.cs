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

    public override void WriteOutput(byte[] bytes) =>
        UserError.About("standard output", () => Write(WindowsConsole.Output, Console.OpenStandardOutput, bytes));

    public override void WriteError(byte[] bytes)
    {
        try
        {
            Write(WindowsConsole.Error, Console.OpenStandardError, bytes);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // There is nowhere left to report this, and the exit code still tells the outcome.
        }
    }

    private static void Write(int windowsStream, Func<Stream> open, byte[] bytes)
    {
        if (!OperatingSystem.IsWindows() || !WindowsConsole.TryWrite(windowsStream, bytes))
        {
            using var stream = open();
            stream.Write(bytes);
        }
    }
}
