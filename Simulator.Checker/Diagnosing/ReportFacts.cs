using PagingSim.Checker.Judging;

namespace PagingSim.Checker.Diagnosing;

/// <summary>Says what is wrong with a run's output, leaving out what is only due to a cause that is set aside.</summary>
internal static class ReportFacts
{
    public static IEnumerable<Fact> Of(Trial failure)
    {
        var (run, theory, printed) = (failure.Run, failure.Theory, failure.Printed.Lines);
        var onStandardError = ReportLine.Read(run.Error).Select(line => line.Kind).ToList();
        if (run.Output.Contains('\uFFFD'))
        {
            yield return new Fact(FactKind.NotUtf8);
        }

        if (!printed.Exists(line => line.IsOfTheReport) && onStandardError.Contains(LineKind.Total))
        {
            yield return new Fact(FactKind.ReportOnStandardError);
        }
        else if (printed.Count == 0)
        {
            yield return new Fact(FactKind.PrintsNothing);
        }

        // Without a line that can be read, there is nothing to compare.
        if (printed.TrueForAll(line => !line.IsOfTheReport) && !onStandardError.Contains(LineKind.Stop))
        {
            yield break;
        }

        List<Fact> Compare(string report) =>
            new ReportComparison(ReportLine.Read(report), printed, failure.Part)
            {
                StopIsOnStandardError = onStandardError.Contains(LineKind.Stop),
            }.Facts();

        // The right value, which comes last, must be the simulator's. Only the theory knows what is news.
        var news = Compare(failure.Expected);
        foreach (var fact in Compare(RightReport(failure)).Where(fact => !IsAllowed(fact.Kind, theory)))
        {
            var subject = fact.Values.SkipLast(1);
            if (news.Exists(other => other.Kind == fact.Kind && other.Values.SkipLast(1).SequenceEqual(subject)))
            {
                yield return fact;
            }
        }
    }

    /// <summary>The judge's verdict, but with a line that shows this bug, which need not be the first that differs.</summary>
    public static Verdict VerdictOn(Trial failure)
    {
        var (run, theory) = (failure.Run, failure.Theory);
        bool overlooksExitCode = theory.AllowsExitCode && !run.Crashed;
        var verdict = Verdict.Of(
            overlooksExitCode ? run with { ExitCode = 0 } : run,
            RightReport(failure),
            theory.IgnoresTrace
        );
        if (!failure.EndedNormally || failure.Printed.Matches(failure.Expected, theory))
        {
            return verdict with { Difference = null };
        }

        return verdict with
        {
            Difference = FindOwnDifference(failure) ?? verdict.Difference,
        };
    }

    private static string RightReport(Trial trial) => ReportWriter.Write(Simulation.Run(trial.Workload, trial.Part));

    private static bool IsAllowed(FactKind kind, Theory theory) =>
        kind switch
        {
            FactKind.Spelling => theory.AllowsOtherText,
            FactKind.ExtraLines => theory.AllowsExtraLines || theory.IgnoresTrace,
            _ => false,
        };

    private static Difference? FindOwnDifference(Trial failure)
    {
        var right = ReportLine.Read(RightReport(failure));
        var predicted = ReportLine.Read(failure.Expected);
        var printed = failure.Printed.Lines.FindAll(line => line.IsOfTheReport);
        bool Agree(ReportLine one, ReportLine other) =>
            failure.Theory.AllowsOtherText ? one.SaysTheSameAs(other) : one.Text == other.Text;

        int index = predicted.Zip(printed, Agree).TakeWhile(agrees => agrees).Count();
        if (index == printed.Count || !ReportComparison.IsReadable(predicted, failure.Printed.Lines))
        {
            return null;
        }

        // A misreading that is set aside may have moved the predicted lines, or made them up.
        int rightIndex = index + Stops(right) - Stops(predicted);
        var (ours, theirs) = (right.ElementAtOrDefault(rightIndex), printed[index]);
        if (ours?.Kind != predicted.ElementAtOrDefault(index)?.Kind || ours?.Text == theirs.Text)
        {
            return null;
        }

        return new Difference(rightIndex, theirs.Source.Number, ours?.Text, Difference.Shorten(theirs.Text));
    }

    private static int Stops(List<ReportLine> lines) => lines.Count(line => line.Kind == LineKind.Stop);
}
