using PagingSim.Shell.Text;

namespace PagingSim.Shell.Terminals;

/// <summary>One line on a terminal that says what is going on, and is wiped at the end.</summary>
internal sealed class Progress(Terminal terminal) : IDisposable
{
    private const int MillisecondsBetweenCounts = 50;

    private readonly Lock gate = new();
    private int done;
    private int width;
    private long nextCount;

    // Spaces wipe the line, since a terminal without colour may know no escapes.
    public void Show(string status)
    {
        if (terminal.ErrorIsInteractive && terminal.OutputIsInteractive && terminal.Variable("TERM") != "dumb")
        {
            terminal.Log($"\r{Columns.Pad(status, width)}\r");
            width = Columns.Of(status);
        }
    }

    /// <summary>Counts one piece of work, from any thread.</summary>
    public void Count(int total, Func<int, string> status)
    {
        lock (gate)
        {
            if (++done == total || Environment.TickCount64 >= nextCount)
            {
                nextCount = Environment.TickCount64 + MillisecondsBetweenCounts;
                Show(status(done));
            }
        }
    }

    public void Dispose() => Show("");
}
