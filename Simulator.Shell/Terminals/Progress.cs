namespace PagingSim.Shell.Terminals;

/// <summary>One line on a terminal that says what is going on, and is wiped at the end.</summary>
internal sealed class Progress(Terminal terminal, Style style) : IDisposable
{
    private const int MillisecondsBetweenCounts = 50;

    private int done;
    private long nextCount;

    public void Show(string status)
    {
        if (style.IsFancy && terminal.ErrorIsInteractive)
        {
            terminal.Log($"\r\e[K{status}");
        }
    }

    public void CountOneOf(int total)
    {
        done++;
        if (Environment.TickCount64 >= nextCount)
        {
            nextCount = Environment.TickCount64 + MillisecondsBetweenCounts;
            Show($"Checking: {done} of {total}");
        }
    }

    public void Dispose() => Show("");
}
