using System.Text;

namespace PagingSim;

/// <summary>Writes the report, which is what the course's judge compares.</summary>
public static class ReportWriter
{
    private const string Arrow = $" {ReportLabels.Arrow} ";

    private static readonly string[] ThreeDigits = [.. Enumerable.Range(0, 1000).Select(value => $"{value:D3}")];

    /// <summary>The whole report: ASCII, with LF line ends.</summary>
    public static string Write(RunResult result)
    {
        var text = new StringBuilder();
        if (result.IsOutOfMemory)
        {
            text.Append(ReportLabels.OutOfMemory + "\n");
        }

        foreach (var process in result.Processes)
        {
            AppendProcess(text, process.Pid, process.Frames, process.Faults, process.References);
            foreach (var table in process.Tables)
            {
                if (result.Part == Part.TwoLevel)
                {
                    AppendTable(text, table.Index, table.Frame);
                }

                foreach (var mapping in table.Pages)
                {
                    AppendPage(text, mapping, result.Part);
                }
            }
        }

        AppendTotal(text, result.Frames, result.Faults, result.References);
        return text.ToString();
    }

    internal static void AppendProcess(StringBuilder text, int pid, int frames, int faults, int references)
    {
        text.Append(ReportLabels.Process + " ").AppendD3(pid).Append(": " + ReportLabels.Frames).AppendD3(frames);
        text.Append(" " + ReportLabels.ProcessCounts).AppendD3(faults).Append('/').AppendD3(references).Append('\n');
    }

    internal static void AppendTable(StringBuilder text, int index, int frame)
    {
        text.Append(ReportLabels.RootEntry + " ").AppendD3(index).Append(Arrow).AppendD3(frame).Append('\n');
    }

    internal static void AppendPage(StringBuilder text, PageMapping mapping, Part part)
    {
        if (part == Part.TwoLevel)
        {
            text.Append(ReportLabels.LeafEntry + " ");
        }

        text.AppendD3(mapping.Page).Append(Arrow).AppendD3(mapping.Frame);
        text.Append(" " + ReportLabels.References).AppendD3(mapping.References).Append('\n');
    }

    internal static void AppendTotal(StringBuilder text, int frames, int faults, int references)
    {
        text.Append(ReportLabels.Total + " " + ReportLabels.Frames).AppendD3(frames);
        text.Append(" " + ReportLabels.TotalCounts).AppendD3(faults).Append('/').AppendD3(references).Append('\n');
    }

    // The same as {value:D3}, whose format string costs more to read than the number does to write.
    private static StringBuilder AppendD3(this StringBuilder text, int value)
    {
        var (thousands, lastThree) = uint.DivRem((uint)value, 1000);

        // A constant length is copied without a call.
        var digits = ThreeDigits[lastThree].AsSpan(0, 3);
        return (thousands == 0 ? text : text.Append(thousands)).Append(digits);
    }
}
