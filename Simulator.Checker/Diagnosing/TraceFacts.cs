using System.Text.RegularExpressions;
using PagingSim.Checker.Judging;
using PagingSim.Checker.Running;

namespace PagingSim.Checker.Diagnosing;

/// <summary>Compares the handout's trace with ours, when a program prints it on either stream.</summary>
internal static partial class TraceFacts
{
    // The PID, the position and the page.
    private const int NumbersOfAnAccess = 3;

    public static List<string> PrintedBy(Execution run) =>
        [.. OutputLines.All($"{run.Output}\n{run.Error}").Select(line => line.Text).Where(IsAnAccess)];

    public static bool IsAnAccess(string line) => Access().IsMatch(line);

    /// <summary>The first access that differs, or nothing.</summary>
    public static IEnumerable<Fact> FirstDifference(Trial trial)
    {
        if (trial.Theory.RequiresTrace)
        {
            return OfARequiredTrace(trial);
        }

        var printed = PrintedBy(trial.Run);

        // If the root table takes 9 frames and not 8, every frame in the trace is off by one. That bug is already shown.
        if (printed.Count == 0 || trial.Theory.Reading.ExtraRootFrames != 0)
        {
            return [];
        }

        // The handout never shows "No Free Frame", so a program may print anything from that access on.
        var run = Simulation.Trace(trial.Workload, trial.Part);
        var ours = run
            .Accesses.Where(access => access.IsComplete)
            .Select(access => TraceWriter.WriteLine(access, trial.Part))
            .ToList();
        int index = ours.Zip(printed, Agree).TakeWhile(agrees => agrees).Count();
        if (index == ours.Count && (index == printed.Count || run.Result.IsOutOfMemory))
        {
            return [];
        }

        return
        [
            new Fact(
                FactKind.TraceDiffers,
                ours.ElementAtOrDefault(index),
                Difference.Shorten(printed.ElementAtOrDefault(index))
            ),
        ];
    }

    private static IEnumerable<Fact> OfARequiredTrace(Trial trial)
    {
        if (trial.FindWrongAccess() is not { } difference)
        {
            yield break;
        }

        if (!trial.Traced.HasAccesses)
        {
            bool isElsewhere = new TracedOutput(trial.Run.Error).HasAccesses;
            yield return new Fact(isElsewhere ? FactKind.TraceOnStandardError : FactKind.TraceMissing);
        }

        if (trial.Traced.IsAfterTheReport)
        {
            // The first access is not wrong, and not missing either.
            yield return new Fact(FactKind.TraceAfterReport);
            yield break;
        }

        yield return new Fact(FactKind.TraceDiffers, difference.Expected, difference.Actual);
    }

    // A line that ends in "fault!" in place of "PF,Allocated Frame 008" has no frame to compare.
    private static bool Agree(string ours, string theirs)
    {
        var (our, their) = (NumbersIn(ours), NumbersIn(theirs));
        if (Walk().IsMatch(theirs))
        {
            return our.SequenceEqual(their) && Fault().Count(ours) == Fault().Count(theirs);
        }

        return our.Take(NumbersOfAnAccess).SequenceEqual(their.Take(NumbersOfAnAccess));
    }

    private static string[] NumbersIn(string line) =>
        Array.ConvertAll(ReportLine.DigitsIn(line), digits => digits.TrimStart('0'));

    [GeneratedRegex(@"^\[PID ?-?[0-9]+ REF: ?-?[0-9]+\] Page access -?[0-9]+")]
    private static partial Regex Access();

    [GeneratedRegex(@"[0-9]: (\([^)]+\) .*,\([^)]+\) )?(PF,Allocated )?Frame [0-9]+$")]
    private static partial Regex Walk();

    [GeneratedRegex("PF,")]
    private static partial Regex Fault();
}
