using PagingSim.Checker.Judging;
using PagingSim.Checker.Running;

namespace PagingSim.Checker.Diagnosing;

/// <summary>One run, judged under a theory.</summary>
internal sealed class Trial(Workload workload, Theory theory, Execution run, KeptOutputs outputs)
{
    public Workload Workload => workload;

    public Theory Theory => theory;

    public Execution Run => run;

    /// <summary>The output, without the trace where one is required.</summary>
    public string PrintedText => field ??= theory.AllowsStrayText ? StrayText.Remove(WithoutTrace) : WithoutTrace;

    private string WithoutTrace => theory.RequiresTrace ? Traced.Rest : run.Output;

    public PrintedOutput Printed => outputs.Read(PrintedText);

    public TracedOutput Traced => outputs.Read(run.Output).Traced;

    public Part Part => theory.Variant.Part;

    /// <summary>The report that the theory predicts.</summary>
    public string Expected => field ??= Prediction.Of(workload, Part, theory.Reading);

    public bool EndedNormally => run.EndedNormally;

    public bool Passes => PassesButForItsTrace && FindWrongAccess() is null;

    public bool PassesButForItsTrace =>
        EndedNormally && (run.ExitCode == 0 || theory.AllowsExitCode) && Printed.Matches(Expected, theory);

    /// <summary>The report has the first process, with its PID and as many references as the input gives it.</summary>
    public bool FindsItsProcess =>
        Printed.Lines.Find(line => line.Kind == LineKind.Process) is { Numbers: [var pid, _, _, var references] }
        && (pid, references) == (workload.Processes[0].Pid, workload.Processes[0].Pages.Length);

    /// <summary>The first line at which a required trace goes wrong, or null.</summary>
    public Difference? FindWrongAccess()
    {
        if (!theory.RequiresTrace || theory.AllowsWrongTrace)
        {
            return null;
        }

        // A misreading that changes the report, such as stopping early, changes the trace too. That is not a second bug.
        bool isPredictable =
            Prediction.Of(workload, Part, theory.Reading with { OmitsTotal = false })
            == Prediction.Of(workload, Part, new Reading());
        return isPredictable || !Traced.HasAccesses ? Traced.FindDifference(Simulation.Trace(workload, Part)) : null;
    }

    /// <summary>Both crashed, both met the same limit, or both ended normally.</summary>
    public bool EndsLike(Trial other) => (run.StoppedFor, run.Crashed) == (other.Run.StoppedFor, other.Run.Crashed);

    public bool DidTheSameAs(Execution other) =>
        (run.StoppedFor, run.ExitCode, run.Output) == (other.StoppedFor, other.ExitCode, other.Output);

    /// <summary>Other lines may differ, as one that prints an address does.</summary>
    public bool PrintedTheSameReportAs(Execution other) => ReportIn(run).SequenceEqual(ReportIn(other));

    private IEnumerable<string> ReportIn(Execution some) =>
        outputs.Read(some.Output).Lines.Where(line => line.IsOfTheReport).Select(line => line.Text);
}
