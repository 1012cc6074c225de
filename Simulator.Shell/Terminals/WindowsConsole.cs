using System.Runtime.InteropServices;

namespace PagingSim.Shell.Terminals;

/// <summary>What <see cref="Console"/> cannot ask of Windows.</summary>
internal static partial class WindowsConsole
{
    private const int Output = -11;
    private const uint UnderstandsEscapes = 4;
    private const int LanguageBits = 0x3FF;
    private const int Korean = 0x12;

    public static bool SpeaksKorean => (GetUserDefaultUILanguage() & LanguageBits) == Korean;

    public static bool TryEnableColour() =>
        GetConsoleMode(GetStdHandle(Output), out uint mode) != 0
        && SetConsoleMode(GetStdHandle(Output), mode | UnderstandsEscapes) != 0;

    [LibraryImport("kernel32")]
    private static partial nint GetStdHandle(int stream);

    [LibraryImport("kernel32")]
    private static partial int GetConsoleMode(nint console, out uint mode);

    [LibraryImport("kernel32")]
    private static partial int SetConsoleMode(nint console, uint mode);

    [LibraryImport("kernel32")]
    private static partial ushort GetUserDefaultUILanguage();
}
