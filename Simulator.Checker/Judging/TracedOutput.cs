using System.Text;
using System.Text.RegularExpressions;

namespace PagingSim.Checker.Judging;

/// <summary>Takes the output of a program that must print the handout's trace apart: its accesses, and the rest.</summary>
internal sealed partial class TracedOutput
{
    private static readonly string[] StartAndEndLines =
    [
        .. OutputLines.All(TraceOfNothing()).Select(line => line.Text),
    ];

    private readonly List<OutputLine> accesses = [];
    private readonly List<OutputLine> rest = [];

    // The first access that is printed inside the report, or after it.
    private readonly OutputLine? lateAccess;

    // With no access before the report, a listing of the input after it is a part of the same late trace.
    private readonly OutputLine? lateListing;

    public TracedOutput(string output)
    {
        bool isInTheReport = false;
        foreach (var line in OutputLines.All(output).Where(line => !StartAndEndLines.Contains(line.Text)))
        {
            if (!isInTheReport && line.Text.EndsWith(ReportLabels.OutOfMemory, StringComparison.Ordinal))
            {
                TakeTheFailedAccess(line);
                isInTheReport = true;
            }
            else if (Access().IsMatch(line.Text) && isInTheReport)
            {
                lateAccess ??= line;
            }
            else if (Access().IsMatch(line.Text))
            {
                accesses.Add(line);
                HasAccesses = true;
            }
            else if (isInTheReport && accesses.Count == 0 && Listing().IsMatch(line.Text))
            {
                lateListing ??= line;
            }
            else if (isInTheReport || HasAccesses || !Listing().IsMatch(line.Text))
            {
                rest.Add(line);
                isInTheReport |= OutputLines.IsOpening(line.Text);
            }
        }

        HasAccesses |= lateAccess is not null;
    }

    public bool HasAccesses { get; }

    /// <summary>It has accesses, but none before the report.</summary>
    public bool IsAfterTheReport => lateAccess is not null && accesses.Count == 0;

    /// <summary>What is left for the report. Each line keeps its number.</summary>
    public string Rest => field ??= Join(rest);

    /// <summary>The first line that is not our trace's, or null. The access that finds no frame may be anything, or missing.</summary>
    public Difference? FindDifference(TracedRun ours)
    {
        var completed = ours.Accesses.Where(access => access.IsComplete).ToList();
        foreach (var (index, access) in completed.Index())
        {
            string expected = TraceWriter.WriteLine(access, ours.Result.Part);
            if (index == accesses.Count)
            {
                return Differ(index, expected, rest.Count > 0 ? rest[0] : null);
            }

            if (accesses[index].Text != expected)
            {
                return Differ(index, expected, accesses[index]);
            }
        }

        int most = ours.Accesses.Length;
        var surplus = accesses.Count > most ? accesses[most] : lateAccess ?? lateListing;
        return surplus is null ? null : Differ(most, expected: null, surplus);
    }

    private static string TraceOfNothing()
    {
        var run = Simulation.Trace(new Workload([]), Part.Flat);
        return TraceWriter.Write(run)[..^ReportWriter.Write(run.Result).Length];
    }

    private static string Join(List<OutputLine> lines)
    {
        var text = new StringBuilder();
        int number = 1;
        foreach (var line in lines)
        {
            text.Append('\n', line.Number - number).Append(line.Text);
            number = line.Number;
        }

        return text.ToString();
    }

    private Difference Differ(int index, string? expected, OutputLine? actual)
    {
        int lineNumber = actual?.Number ?? accesses.LastOrDefault().Number + 1;
        return new Difference(index, lineNumber, expected, Difference.Shorten(actual?.Text));
    }

    /// <summary>The failed access is on the line of "Out of memory!!", or on the line before it, or nowhere.</summary>
    private void TakeTheFailedAccess(OutputLine stop)
    {
        string before = stop.Text[..^ReportLabels.OutOfMemory.Length].TrimEnd();
        if (before != "")
        {
            accesses.Add(stop with { Text = before });
        }
        else if (rest is [.., var last] && last.Number > accesses.LastOrDefault().Number)
        {
            accesses.Add(last);
            rest.RemoveAt(rest.Count - 1);
        }

        rest.Add(stop with { Text = ReportLabels.OutOfMemory });
    }

    // Loose, so that a misspelt access is shown as a wrong one, and not as a stray line.
    [GeneratedRegex(@"^\[ ?PID", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Access();

    [GeneratedRegex("^[0-9 ]+$")]
    private static partial Regex Listing();
}
