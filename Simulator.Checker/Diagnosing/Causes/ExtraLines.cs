using PagingSim.Checker.Cases;

namespace PagingSim.Checker.Diagnosing.Causes;

/// <summary>The program is right when the lines that have none of the report's forms are left out.</summary>
internal sealed class ExtraLines : ICurableCause
{
    public const string Id = "extra-lines";

    public string Name => Id;

    public IEnumerable<Change> Propose(Trial failure)
    {
        if (failure.Printed.HasExtraLines)
        {
            yield return theory => theory with { AllowsExtraLines = true };
        }

        // Alone, "** Total:" or "Error: Out of memory!!" is wrong text, and not stray.
        string text = failure.PrintedText;
        bool printsOtherText =
            StrayText.CountBeforeProcesses(text) > 0
            || new PrintedOutput(StrayText.Remove(text)).Lines.Exists(line => !line.IsOfTheReport);
        if (!failure.Run.IsAbridged && StrayText.Remove(text) != text && printsOtherText)
        {
            yield return theory => theory with { AllowsExtraLines = true, AllowsStrayText = true };
        }
    }

    // In "*** Process", the first star is not stray. It is wrong text, which the next process has too.
    public async Task<bool> Control(Lab lab, Trial failure, Theory cured)
    {
        if (!cured.AllowsStrayText)
        {
            return true;
        }

        var two = await lab.Try(WorkloadEdits.Of([StepInputs.PlainPage], [StepInputs.PlainPage]), cured);
        return StrayText.CountBeforeProcesses(two.Run.Output) < 2;
    }
}
