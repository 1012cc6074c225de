using System.Collections.Concurrent;

namespace PagingSim.Checker.Cases;

/// <summary>The few cases that are worth a slow run under the sanitizers. They are chosen by what they have, never by name.</summary>
internal static class DemandingCases
{
    // Each way to end, which may have its own leak, and each corner in which an array can be too small.
    private static readonly Func<Case, int>[] Demands =
    [
        item => item.Label.Group == CaseGroup.Course ? 1 : 0,
        item => FramesWhenAPageFindsNone(item.Workload),
        item => HighestFrameOfATable(item.Workload, Part.TwoLevel),
        item => HighestFrameOfATable(item.Workload, Part.Flat) * item.Workload.Geometry.PageSize,
        item => item.Workload.Processes.Length,
        item => Most(item.Workload.Processes.Select((process, position) => process.Pid - position)),
        item => item.Workload.Processes.Any(process => process.Pages.IsEmpty) ? 1 : 0,
        item => Most(item.Workload.Processes.Select(process => process.Pages.Distinct().Count())),
        item => Most(item.Workload.Processes.Select(process => process.Pages.Length)),
        item => Most(item.Workload.Processes.Select(ReferencesToItsBusiestPage)),
    ];

    // Choosing simulates every case several times, and a class needs the same choice for each student.
    private static readonly ConcurrentDictionary<Variant, List<Case>> Chosen = [];

    public static List<Case> For(Variant variant) =>
        [.. Chosen.GetOrAdd(variant, _ => Among(BuiltInCases.For(variant)))];

    /// <summary>For each demand, the smallest of the cases that go furthest in it.</summary>
    public static List<Case> Among(IEnumerable<Case> cases)
    {
        var smallestFirst = cases.OrderBy(item => item.Size).ToList();
        return [.. Demands.Select(demand => smallestFirst.MaxBy(demand)).OfType<Case>().Distinct()];
    }

    private static int FramesWhenAPageFindsNone(Workload workload) =>
        Enum.GetValues<Part>().All(part => Simulation.Run(workload, part).Ending == Ending.Page)
            ? workload.Geometry.Frames
            : 0;

    private static int HighestFrameOfATable(Workload workload, Part part) =>
        Most(Simulation.Run(workload, part).Processes.SelectMany(process => process.Tables, (_, table) => table.Frame));

    private static int ReferencesToItsBusiestPage(ProcessInput process) =>
        Most(process.Pages.CountBy(page => page).Select(pair => pair.Value));

    private static int Most(IEnumerable<int> values) => values.DefaultIfEmpty().Max();
}
