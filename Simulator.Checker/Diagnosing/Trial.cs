using PagingSim.Checker.Running;

namespace PagingSim.Checker.Diagnosing;

/// <summary>One run, judged under a theory.</summary>
internal sealed class Trial(Workload workload, Theory theory, Execution run, PrintedOutput printed)
{
    private static readonly TimeSpan SlowRun = TimeSpan.FromMilliseconds(50);

    public Workload Workload => workload;

    public Theory Theory => theory;

    public Execution Run => run;

    public PrintedOutput Printed => printed;

    public Part Part => theory.Variant.Part;

    /// <summary>The report that the theory predicts.</summary>
    public string Expected => field ??= Prediction.Of(workload, Part, theory.Reading);

    public bool EndedNormally => !run.WasStopped && !run.Crashed;

    public bool Passes =>
        EndedNormally && (run.ExitCode == 0 || theory.AllowsExitCode) && printed.Matches(Expected, theory);

    /// <summary>The report has the first process, with its PID and as many references as the input gives it.</summary>
    public bool FindsItsProcess =>
        printed.Lines.Find(line => line.Kind == LineKind.Process) is { Numbers: [var pid, _, _, var references] }
        && (pid, references) == (workload.Processes[0].Pid, workload.Processes[0].Pages.Length);

    /// <summary>Both crashed, both met the same limit, or both ended normally.</summary>
    public bool EndsLike(Trial other) => (run.StoppedFor, run.Crashed) == (other.Run.StoppedFor, other.Run.Crashed);

    public bool DidTheSameAs(Execution other) =>
        (run.StoppedFor, run.ExitCode, run.Output) == (other.StoppedFor, other.ExitCode, other.Output);

    /// <summary>How many of some further runs like this one are worth their time.</summary>
    public int Affordable(int wanted)
    {
        if (run.WasStopped)
        {
            return wanted / 30;
        }

        return run.Time > SlowRun ? wanted / 6 : wanted;
    }
}
