using PagingSim.Checker.Cases;

namespace PagingSim.Checker.Diagnosing.Causes;

/// <summary>Shows which form of input a program reads, even if it goes wrong afterwards.</summary>
internal static class InputForm
{
    // No miscount turns another length into this one.
    private static readonly Workload Probe = WorkloadEdits.Of([
        [1, 2, 1, 2, 1, 2, 1],
    ]);

    /// <summary>It finds its process in the other form, and not in the one that it was given.</summary>
    public static async Task<bool> IsReadOnlyAs(Theory other, Lab lab, Trial failure)
    {
        if (!failure.Workload.IsOfTheFirstStep() || failure.FindsItsProcess)
        {
            return false;
        }

        return (await lab.Try(Probe, other)).FindsItsProcess && !(await lab.Try(Probe, failure.Theory)).FindsItsProcess;
    }
}
