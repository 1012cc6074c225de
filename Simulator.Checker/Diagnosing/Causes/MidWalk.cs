namespace PagingSim.Checker.Diagnosing.Causes;

/// <summary>The program gets every ending right but the one in which a second-level table takes the last frame.</summary>
internal sealed class MidWalk : IStepCause, ICurableCause
{
    public string Name => "mid-walk";

    public Step Step => Step.FullMemory;

    public bool Concerns(Workload input, Part part) => Simulation.Run(input, part).Ending == Ending.MidWalk;

    // The step's other inputs are the control.
    public IEnumerable<Workload> Controls(Workload failing) => [];

    // Beside another bug of full memory, only a prediction can tell this one.
    public IEnumerable<Change> Propose(Trial failure)
    {
        foreach (var fate in Enum.GetValues<LastTable>())
        {
            yield return Theory.Misreading(reading => reading with { LastTable = fate });
        }
    }
}
