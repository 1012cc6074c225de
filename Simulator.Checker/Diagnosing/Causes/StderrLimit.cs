using PagingSim.Checker.Running;

namespace PagingSim.Checker.Diagnosing.Causes;

/// <summary>The program works when it may write more to standard error.</summary>
internal sealed class StderrLimit : ICurableCause
{
    public string Name => "stderr-limit";

    public IEnumerable<Change> Propose(Trial failure)
    {
        if (failure.Run.StoppedFor == Ruling.FloodedError)
        {
            yield return theory => theory with { Conditions = theory.Conditions with { HasRoomForErrors = true } };
        }
    }
}
