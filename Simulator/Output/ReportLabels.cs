namespace PagingSim;

/// <summary>The words of the report. The writers and the checker spell them nowhere else.</summary>
internal static class ReportLabels
{
    public const string OutOfMemory = "Out of memory!!";
    public const string Process = "** Process";
    public const string Total = "Total:";
    public const string Frames = "Allocated Frames=";

    // The handout has a space in one of these, and not in the other.
    public const string ProcessCounts = "PageFaults/References=";
    public const string TotalCounts = "Page Faults/References=";

    public const string RootEntry = "(L1PT)";
    public const string LeafEntry = "(L2PT)";
    public const string Arrow = "->";
    public const string References = "REF=";
}
