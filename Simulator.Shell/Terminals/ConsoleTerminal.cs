using System.Text;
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
        UserError.About("standard output", () => Write(Console.OpenStandardOutput, OutputIsInteractive, bytes));

    public override void WriteError(byte[] bytes)
    {
        try
        {
            Write(Console.OpenStandardError, ErrorIsInteractive, bytes);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // There is nowhere left to report this, and the exit code still tells the outcome.
        }
    }

    private static void Write(Func<Stream> open, bool isAConsole, byte[] bytes)
    {
        // A Windows console reads bytes in its own code page. UTF-16 is the one encoding that leaves that page as it is.
        if (OperatingSystem.IsWindows() && isAConsole)
        {
            Console.OutputEncoding = Encoding.Unicode;
            bytes = Encoding.Unicode.GetBytes(
                Encoding.UTF8.GetString(bytes).Replace("\n", "\r\n", StringComparison.Ordinal)
            );
        }

        using var stream = open();
        stream.Write(bytes);
    }
}
