namespace PagingSim.Shell.Terminals;

/// <summary>Colour for a terminal, and none for a pipe or with <c>NO_COLOR</c>.</summary>
internal sealed record Style(bool IsFancy)
{
    public static Style Plain => new(IsFancy: false);

    public static Style For(Terminal terminal)
    {
        bool isRefused = !string.IsNullOrEmpty(terminal.Variable("NO_COLOR")) || terminal.Variable("TERM") == "dumb";
        bool isWanted = terminal.OutputIsInteractive && !isRefused;
        return new Style(isWanted && (!OperatingSystem.IsWindows() || WindowsConsole.TryEnableColour()));
    }

    public string Good(string text) => Paint(32, text);

    public string Bad(string text) => Paint(31, text);

    public string Notable(string text) => Paint(33, text);

    public string Heading(string text) => Paint(1, text);

    private string Paint(int code, string text) => IsFancy ? $"\e[{code}m{text}\e[0m" : text;
}
