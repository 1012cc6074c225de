namespace PagingSim.Checker.Diagnosing.Causes;

/// <summary>A draft that prints no line of the report yet. What it does print is compared as far as it goes.</summary>
internal sealed class NoReport : IVisibleCause
{
    public string Name => "no-report";

    public async Task<Finding?> See(Lab lab, Trial failure)
    {
        if (!failure.Workload.IsOfTheFirstStep() || !IsADraft(failure))
        {
            return null;
        }

        List<Fact> facts = [];
        var listing = ReportLine.Read(failure.Workload.ToListing());
        if (listing.TrueForAll(line => failure.Printed.Lines.Exists(line.SaysTheSameAs)))
        {
            facts.Add(new Fact(FactKind.ListingIsRight));
        }

        if (TraceFacts.PrintedBy(failure.Run).Count == 0)
        {
            return new Finding(Name, facts);
        }

        if (await FindAWrongTrace(lab, failure.Theory) is { } wrong)
        {
            return new Finding(Name) { ShownBy = wrong };
        }

        return new Finding(Name, [.. facts, new Fact(FactKind.TraceIsRight)]);
    }

    private static bool IsADraft(Trial failure)
    {
        var run = failure.Run;
        bool gaveUp = run.ExitCode != 0 && failure.Printed.Lines.Count == 0;
        return failure.EndedNormally
            && !gaveUp
            && !ReportLine.Read($"{run.Output}\n{run.Error}").Exists(line => line.IsOfTheReport);
    }

    private static async Task<Trial?> FindAWrongTrace(Lab lab, Theory theory)
    {
        foreach (var input in Step.All.Where(step => step.IsBasic).SelectMany(step => step.Inputs(theory)))
        {
            var trial = await lab.Try(input, theory);
            bool printsATrace = trial.EndedNormally && TraceFacts.PrintedBy(trial.Run).Count > 0;
            if (!printsATrace || TraceFacts.FirstDifference(trial).Any())
            {
                return trial;
            }
        }

        return null;
    }
}
