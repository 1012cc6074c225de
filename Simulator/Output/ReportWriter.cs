using System.Runtime.CompilerServices;
using System.Text;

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
            text.Append("** Process ").AppendD3(process.Pid).Append(": Allocated Frames=").AppendD3(process.Frames);
            text.Append(" PageFaults/References=")
                .AppendD3(process.Faults)
                .Append('/')
                .AppendD3(process.References)
                .Append('\n');
            foreach (var table in process.Tables)
            {
                AppendTable(text, table, result.Part);
            }
        }

        text.Append("Total: Allocated Frames=").AppendD3(result.Frames);
        text.Append(" Page Faults/References=")
            .AppendD3(result.Faults)
            .Append('/')
            .AppendD3(result.References)
            .Append('\n');
        return text.ToString();
    }

    private static void AppendTable(StringBuilder text, LeafTable table, Part part)
    {
        string label = "";
        if (part == Part.TwoLevel)
        {
            text.Append("(L1PT) ").AppendD3(table.Index).Append(" -> ").AppendD3(table.Frame).Append('\n');
            label = "(L2PT) ";
        }

        foreach (var (page, frame, references) in table.Pages)
        {
            text.Append(label)
                .AppendD3(page)
                .Append(" -> ")
                .AppendD3(frame)
                .Append(" REF=")
                .AppendD3(references)
                .Append('\n');
        }
    }

    // The same as {value:D3}, whose format string costs more to read than the number does to write.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static StringBuilder AppendD3(this StringBuilder text, int value)
    {
        var (thousands, lastThree) = uint.DivRem((uint)value, 1000);
        var (hundreds, lastTwo) = uint.DivRem(lastThree, 100);
        var (tens, ones) = uint.DivRem(lastTwo, 10);
        return (thousands == 0 ? text : text.Append(thousands))
            .Append(Digit(hundreds))
            .Append(Digit(tens))
            .Append(Digit(ones));
    }

    private static char Digit(uint value) => (char)('0' + value);
}
