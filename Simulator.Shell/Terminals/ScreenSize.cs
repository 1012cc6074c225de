using System.Runtime.InteropServices;

namespace PagingSim.Shell.Terminals;

/// <summary>Asks the terminal on standard output how wide it is.</summary>
internal static partial class ScreenSize
{
    private const int StandardOutput = 1;
    private const nuint GetWindowSize = 0x5413;

    /// <summary>Null when the terminal does not say.</summary>
    public static int? Columns()
    {
        // On Linux, Console would first send the terminal escapes of its own, also under NO_COLOR.
        if (OperatingSystem.IsLinux())
        {
            return Control(StandardOutput, GetWindowSize, out var size) == 0 && size.Columns > 0 ? size.Columns : null;
        }

        try
        {
            return Console.WindowWidth > 0 ? Console.WindowWidth : null;
        }
        catch (IOException)
        {
            return null;
        }
    }

    [LibraryImport("libc", EntryPoint = "ioctl")]
    private static partial int Control(int file, nuint request, out WindowSize size);

    private readonly record struct WindowSize(ushort Rows, ushort Columns, ushort PixelWidth, ushort PixelHeight);
}
