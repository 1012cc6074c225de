using System.Globalization;
using System.Text.RegularExpressions;
using PagingSim.Generator.Fixtures;

namespace PagingSim.Tests.Generator;

/// <summary>
/// Edits of the simulator, each given by what it wrote before the edit. None spells the trace's words, so that the staff
/// can reword it.
/// </summary>
internal static class MadeUpEdits
{
    private const string PageLine = $@"^.*{ReportLabels.References}.*\n";

    public static Func<string, string>[] OfTheText =>
        [
            Reworded,
            OneMoreReferenceAfterAStop,
            FirstTurnsSwapped,
            PagesReversed,
            CountsOfZero,
            PageAndFrameSwapped,
            trace => trace.Replace(ReportLabels.OutOfMemory, "Full"),
            trace => trace.Replace(ReportLabels.Arrow, "=>"),
            trace => Replace(trace, PageLine, "$0debugging\n"),
        ];

    public static string Reworded(string trace) => Replace(trace, @"^\[.*\] ", "$0~");

    public static string OneMoreReferenceAfterAStop(string trace) =>
        trace.Contains(ReportLabels.OutOfMemory) ? OneMoreIn(trace, ReportLabels.Total) : trace;

    /// <summary>Adds 1 to the last number of the lines that start so.</summary>
    public static string OneMoreIn(string trace, string start) =>
        Regex.Replace(trace, $@"(?<={Regex.Escape(start)}.*/)\d+", count =>
            $"{int.Parse(count.Value, CultureInfo.InvariantCulture) + 1:D3}"
        );

    public static string FirstTurnsSwapped(string trace) =>
        new Regex(@"^(\[\D*(\d+).*\n)(\[\D*(?!\2)\d.*\n)", RegexOptions.Multiline).Replace(trace, "$3$1", count: 1);

    public static string PagesReversed(string trace) =>
        Regex.Replace(
            trace,
            $"({PageLine})+",
            pages => string.Concat(pages.Groups[1].Captures.Reverse()),
            RegexOptions.Multiline
        );

    public static string CountsOfZero(string trace) => Replace(trace, $@"(?<={ReportLabels.References})\d+$", "000");

    public static string PageAndFrameSwapped(string trace) =>
        Replace(trace, $@"(\d+)( {ReportLabels.Arrow} )(\d+)(?= {ReportLabels.References})", "$3$2$1");

    /// <summary>What a simulator with more frames would have written for the same input.</summary>
    public static string WithMoreFrames(GoldenCase item, int more)
    {
        var (input, geometry) = (item.Fixture.Workload, item.Fixture.Workload.Geometry);
        int frames = Math.Min(geometry.Frames + more, 65536);
        var other = new Workload(input.Processes, new Geometry(geometry.PageSize, frames, geometry.Pages));
        return TraceWriter.Write(Simulation.Trace(other, item.Part)).Replace(other.ToListing(), input.ToListing());
    }

    /// <summary>Adds 1 to every frame, which is the last number of an access and the one after an arrow.</summary>
    public static string FramesFromOne(string trace) =>
        Regex.Replace(
            trace,
            $@"(?<=^\[.* )\d+$|(?<={ReportLabels.Arrow} )\d+",
            frame => $"{int.Parse(frame.Value, CultureInfo.InvariantCulture) + 1:D3}",
            RegexOptions.Multiline
        );

    private static string Replace(string trace, string pattern, string replacement) =>
        Regex.Replace(trace, pattern, replacement, RegexOptions.Multiline);
}
