using PagingSim.Checker.Judging;
using PagingSim.Checker.Running;

namespace PagingSim.Checker.Diagnosing;

/// <summary>Says what is wrong with a run's output, leaving out what is only due to a cause that is set aside.</summary>
internal static class ReportFacts
{
    // One reference in part 3-2, with a line for each of a table's eight entries, has 11.
    private const int MostLinesToShowWhole = 12;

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

        // An output with no line of the report has no numbers to compare.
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
        if (failure.PassesButForItsTrace && failure.FindWrongAccess() is { } access)
        {
            return new Verdict(Ruling.WrongTrace) { Difference = access };
        }

        var judged = run with
        {
            ExitCode = theory.AllowsExitCode && !run.Crashed ? 0 : run.ExitCode,
            Output = failure.PrintedText,
        };
        var verdict = Verdict.Of(judged, RightReport(failure), theory.IgnoresTrace);
        if (!failure.EndedNormally || failure.Printed.Matches(failure.Expected, theory))
        {
            return verdict with { Difference = null };
        }

        // With no other bug set aside, the judge's first difference is this bug's.
        bool hidesOtherBugs = theory.Reading != new Reading() || theory.AllowsExtraLines || theory.AllowsOtherText;
        var first = hidesOtherBugs ? FindFirstUnpredictedLine(failure) : verdict.Difference;
        return verdict with { Difference = FindOwnDifference(failure) ?? first };
    }

    public static WholeReports? WholeIfShort(Trial failure)
    {
        var printed = OutputLines.All(failure.PrintedText).Take(MostLinesToShowWhole + 1).ToList();
        var expected = OutputLines.All(RightReport(failure)).ToList();
        bool isShort = Math.Max(expected.Count, printed.Count) <= MostLinesToShowWhole && !failure.Run.IsAbridged;

        // Of the lines that --ignore-trace drops, some may be meant as the report's. So they can be neither shown nor hidden.
        bool dropsLines =
            failure.Theory.IgnoresTrace && !OutputLines.OfReport(failure.PrintedText).SequenceEqual(printed);
        return isShort && !dropsLines ? new WholeReports(expected, printed) : null;
    }

    private static string RightReport(Trial trial) => ReportWriter.Write(Simulation.Run(trial.Workload, trial.Part));

    private static bool IsAllowed(FactKind kind, Theory theory) =>
        kind switch
        {
            FactKind.Spelling => theory.AllowsOtherText,
            FactKind.ExtraLines or FactKind.TraceLines => theory.AllowsExtraLines || theory.IgnoresTrace,
            _ => false,
        };

    private static Difference? FindOwnDifference(Trial failure)
    {
        var right = ReportLine.Read(RightReport(failure));
        var predicted = ReportLine.Read(failure.Expected);
        var printed = failure.Printed.Lines.FindAll(line => line.IsOfTheReport);
        int index = CountAgreeingLines(predicted, printed, failure.Theory);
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

    /// <summary>The first line that the other bugs do not account for, such as a stray one, or an early end.</summary>
    private static Difference? FindFirstUnpredictedLine(Trial failure)
    {
        var theory = failure.Theory;
        var right = ReportLine.Read(RightReport(failure));
        var predicted = ReportLine.Read(failure.Expected);
        bool dropsOtherLines = theory.AllowsExtraLines || theory.IgnoresTrace;
        var printed = failure.Printed.Lines.FindAll(line => line.IsOfTheReport || !dropsOtherLines);

        int index = CountAgreeingLines(predicted, printed, theory);
        int rightIndex = Math.Max(0, index + Stops(right) - Stops(predicted));
        var (ours, theirs) = (right.ElementAtOrDefault(rightIndex), printed.ElementAtOrDefault(index));
        if (index < predicted.Count && ours?.Kind != predicted[index].Kind)
        {
            // A misreading that is set aside has more or fewer entries than the right report. Only the total is still sure.
            if (predicted[index].Kind != LineKind.Total)
            {
                return null;
            }

            rightIndex = right.Count - 1;
            ours = right[rightIndex];
        }

        int lineNumber = theirs?.Source.Number ?? (printed.LastOrDefault()?.Source.Number ?? 0) + 1;
        return ours?.Text == theirs?.Text
            ? null
            : new Difference(rightIndex, lineNumber, ours?.Text, Difference.Shorten(theirs?.Text));
    }

    private static int CountAgreeingLines(List<ReportLine> predicted, List<ReportLine> printed, Theory theory) =>
        predicted.Zip(printed).TakeWhile(pair => Agree(pair.First, pair.Second, theory)).Count();

    private static bool Agree(ReportLine one, ReportLine other, Theory theory) =>
        theory.AllowsOtherText ? one.SaysTheSameAs(other) : one.Text == other.Text;

    private static int Stops(List<ReportLine> lines) => lines.Count(line => line.Kind == LineKind.Stop);
}
