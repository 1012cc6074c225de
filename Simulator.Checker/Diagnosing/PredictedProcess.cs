using System.Text;

namespace PagingSim.Checker.Diagnosing;

/// <summary>A process inside a <see cref="Prediction"/>.</summary>
internal sealed class PredictedProcess(ProcessInput input, int pages)
{
    public ProcessInput Input => input;

    /// <summary>The frame of each second-level table.</summary>
    public int?[] Tables { get; } = new int?[pages];

    /// <summary>The frame of each page.</summary>
    public int?[] Frames { get; } = new int?[pages];

    public int[] References { get; } = new int[pages];

    public Counts Counts { get; set; }

    public int? UnprintedTable { get; set; }

    public bool IsDropped { get; set; }

    public void AppendReport(StringBuilder text, Part part, int pagesPerTable)
    {
        ReportWriter.AppendProcess(text, input.Pid, Counts.Frames, Counts.Faults, Counts.References);
        for (int page = 0; page < pages; page++)
        {
            var (index, offset) = Math.DivRem(page, pagesPerTable);
            if (offset == 0 && index != UnprintedTable && Tables[index] is int table)
            {
                ReportWriter.AppendTable(text, index, table);
            }

            if (Frames[page] is int frame)
            {
                ReportWriter.AppendPage(text, new PageMapping(page, frame, References[page]), part);
            }
        }
    }
}
