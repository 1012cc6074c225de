using System.Runtime.InteropServices;
using System.Text;

namespace PagingSim.Shell.Terminals;

/// <summary>A Windows console reads bytes in its own code page, so text goes to it as UTF-16.</summary>
internal static partial class WindowsConsole
{
    public const int Output = -11;
    public const int Error = -12;

    private const uint UnderstandsEscapes = 4;
    private const int LanguageBits = 0x3FF;
    private const int Korean = 0x12;

    public static bool SpeaksKorean => (GetUserDefaultUILanguage() & LanguageBits) == Korean;

    public static bool TryEnableColour() =>
        GetConsoleMode(GetStdHandle(Output), out uint mode) != 0
        && SetConsoleMode(GetStdHandle(Output), mode | UnderstandsEscapes) != 0;

    /// <summary>Returns false when the stream is not a console.</summary>
    public static bool TryWrite(int stream, byte[] utf8)
    {
        if (GetConsoleMode(GetStdHandle(stream), out _) == 0)
        {
            return false;
        }

        string[] lines = Encoding.UTF8.GetString(utf8).Replace("\n", "\r\n\0", StringComparison.Ordinal).Split('\0');
        foreach (string line in lines)
        {
            _ = WriteConsoleW(GetStdHandle(stream), line, line.Length, out _, 0);
        }

        return true;
    }

    [LibraryImport("kernel32")]
    private static partial nint GetStdHandle(int stream);

    [LibraryImport("kernel32")]
    private static partial int GetConsoleMode(nint console, out uint mode);

    [LibraryImport("kernel32")]
    private static partial int SetConsoleMode(nint console, uint mode);

    [LibraryImport("kernel32", StringMarshalling = StringMarshalling.Utf16)]
    private static partial int WriteConsoleW(nint console, string text, int length, out int written, nint reserved);

    [LibraryImport("kernel32")]
    private static partial ushort GetUserDefaultUILanguage();
}
