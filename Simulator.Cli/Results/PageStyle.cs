using PagingSim.Cli.Wording;
using PagingSim.Shell.Terminals;
using PagingSim.Shell.Text;

namespace PagingSim.Cli.Results;

/// <summary>The language, the colours and the width that a check's result is shown in.</summary>
/// <param name="Book">The language.</param>
/// <param name="Style">The colours.</param>
/// <param name="TerminalWidth">Null for a file or a pipe.</param>
internal sealed record PageStyle(Phrasebook Book, Style Style, int? TerminalWidth = null)
{
    private const int LeastWidth = 30;

    // Some terminals break a line that fills its last column.
    public int Width => Math.Clamp(TerminalWidth - 1 ?? Columns.Screen, LeastWidth, Columns.Screen);

    /// <summary>Wraps prose after a lead, such as a bullet. Further lines are indented as far.</summary>
    public IEnumerable<string> Wrap(string text, string lead = "  ")
    {
        string indent = new(' ', Math.Max(2, lead.Length));
        return Columns.Wrap(text, Width - indent.Length).Select((line, index) => (index == 0 ? lead : indent) + line);
    }

    public IEnumerable<string> Heading(string key, params object?[] values) =>
        Wrap(Book.Say(key, values), lead: "").Select(Style.Heading);
}
