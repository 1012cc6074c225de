using System.Text;
using static System.Globalization.CultureInfo;

namespace PagingSim;

/// <summary>Writes the report, which is what the course's judge compares.</summary>
public static class ReportWriter
{
    /// <summary>The whole report: ASCII, with LF line ends.</summary>
    public static string Write(RunResult result)
    {
        var text = new StringBuilder();
        if (result.IsOutOfMemory)
        {
            text.Append("Out of memory!!\n");
        }

        foreach (var process in result.Processes)
        {
            text.Append(InvariantCulture, $"** Process {process.Pid:D3}: Allocated Frames={process.Frames:D3} ");
            text.Append(InvariantCulture, $"PageFaults/References={process.Faults:D3}/{process.References:D3}\n");
            foreach (var table in process.Tables)
            {
                AppendTable(text, table, result.Part);
            }
        }

        text.Append(InvariantCulture, $"Total: Allocated Frames={result.Frames:D3} ");
        text.Append(InvariantCulture, $"Page Faults/References={result.Faults:D3}/{result.References:D3}\n");
        return text.ToString();
    }

    private static void AppendTable(StringBuilder text, LeafTable table, Part part)
    {
        string label = "";
        if (part == Part.TwoLevel)
        {
            text.Append(InvariantCulture, $"(L1PT) {table.Index:D3} -> {table.Frame:D3}\n");
            label = "(L2PT) ";
        }

        foreach (var (page, frame, references) in table.Pages)
        {
            text.Append(label).AppendD3(page).Append(" -> ").AppendD3(frame).Append(" REF=").AppendD3(references).Append('\n');
        }
    }

    // The same as {value:D3}, whose format string costs more to read than the number does to write.
    private static StringBuilder AppendD3(this StringBuilder text, int value) =>
        text.Append(value / 100).Append((char)('0' + (value / 10 % 10))).Append((char)('0' + (value % 10)));
}
