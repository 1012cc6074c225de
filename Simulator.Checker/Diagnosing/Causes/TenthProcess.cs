using PagingSim.Checker.Cases;

namespace PagingSim.Checker.Diagnosing.Causes;

/// <summary>Nine processes pass, also when the ninth takes on the tenth's references.</summary>
internal sealed class TenthProcess : IStepCause
{
    public string Name => "tenth-process";

    public Step Step => Step.TenProcesses;

    public bool Concerns(Workload input, Part part) => input.Processes.Length > ProcessInput.MaxPid;

    public IEnumerable<Workload> Controls(Workload failing)
    {
        var (ninth, tenth) = (failing.Processes[^2], failing.Processes[^1]);
        yield return failing.WithProcesses([
            .. failing.Processes[..^2],
            new ProcessInput(ninth.Pid, [.. ninth.Pages, .. tenth.Pages]),
        ]);
    }
}
