using PagingSim.Checker.Building;
using PagingSim.Checker.Cases;

namespace PagingSim.Checker.Diagnosing;

internal enum StepState
{
    Pass,
    Fail,
    NotExamined,
}

/// <summary>One thing that a program has to get right, and a few small inputs that need nothing of any other corner.</summary>
/// <param name="Name">A released name keeps its meaning.</param>
/// <param name="Inputs">Its inputs for a program as we know it so far, the smallest first.</param>
/// <param name="Corner">Tells the inputs that reach its corner. A basic step has none.</param>
internal sealed record Step(
    string Name,
    Func<Theory, IEnumerable<Workload>> Inputs,
    Func<Workload, Part, bool>? Corner = null
)
{
    public static Step OneAccess { get; } = new("one-access", _ => StepInputs.OneAccess());

    public static Step OneProcess { get; } = new("one-process", _ => StepInputs.OneProcess());

    public static Step Turns { get; } = new("turns", StepInputs.Turns);

    public static Step PidGaps { get; } = new("pid-gaps", _ => StepInputs.PidGaps(), (input, _) => input.HasGaps());

    public static Step EmptyProcess { get; } =
        new(
            "empty-process",
            _ => StepInputs.EmptyProcess(),
            (input, _) => input.HasEmptyProcess() || input.Processes.IsEmpty
        );

    public static Step TenProcesses { get; } =
        new("ten-processes", StepInputs.TenProcesses, (input, _) => input.HasLastPid());

    public static Step LargeCounts { get; } =
        new("large-counts", _ => StepInputs.LargeCounts(), (input, _) => HasLargeCounts(input));

    public static Step FullMemory { get; } =
        new("full-memory", StepInputs.FullMemory, (input, part) => Simulation.Run(input, part).Ending != Ending.Fits);

    public static Step OtherGeometry { get; } =
        new("geometry", StepInputs.OtherGeometry, (input, _) => input.Geometry != Geometry.Standard);

    public static IReadOnlyList<Step> All { get; } =
    [OneAccess, OneProcess, Turns, PidGaps, EmptyProcess, TenProcesses, LargeCounts, FullMemory, OtherGeometry];

    /// <summary>Every later step rests on it.</summary>
    public bool IsBasic => Corner is null;

    public static IEnumerable<Step> For(Variant variant) =>
        All.Where(step => variant.HasHeader || step != OtherGeometry);

    /// <summary>The inputs of every step, to confirm a pass with.</summary>
    public static IEnumerable<Case> AsCases(Variant variant) =>
        from step in For(variant)
        from input in step.Inputs(new Theory(variant, Conditions.Usual)).Select(variant.Adapt).Index()
        let label = new CaseLabel($"{step.Name}-{input.Index + 1}", $"An input of the step {step.Name}", CaseGroup.Step)
        select new Case(label, input.Item, ReportWriter.Write(Simulation.Run(input.Item, variant.Part)));

    public bool IsReachedBy(Workload input, Part part) => Corner is not null && Corner(input, part);

    // Too large for a signed byte in one process, or for any byte in all.
    private static bool HasLargeCounts(Workload input) =>
        input.Processes.Any(process => process.Pages.Length > sbyte.MaxValue)
        || input.Size().References > byte.MaxValue;
}
