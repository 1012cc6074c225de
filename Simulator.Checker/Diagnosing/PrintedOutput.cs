using PagingSim.Checker.Cases;
using PagingSim.Checker.Judging;

namespace PagingSim.Checker.Diagnosing;

/// <summary>A run's standard output, read as far as the comparisons need it.</summary>
internal sealed class PrintedOutput(string text)
{
    // A report with every kind of line, in each part.
    private static readonly HashSet<string> ReportShapes =
    [
        .. Enum.GetValues<Part>()
            .Select(part => ReportWriter.Write(Simulation.Run(WorkloadEdits.Of([0]), part)))
            .Append(ReportLabels.OutOfMemory)
            .SelectMany(ReportLine.Read)
            .Select(line => line.Shape),
    ];

    private bool? hasOtherText;
    private string? allLines;
    private string? withoutTrace;
    private string? withoutExtraLines;

    public List<ReportLine> Lines => field ??= Read(text);

    public TracedOutput Traced => field ??= new TracedOutput(text);

    public bool HasExtraLines => WellFormedLines.Count < Lines.Count;

    private List<ReportLine> WellFormedLines => field ??= Lines.FindAll(IsWellFormed);

    /// <summary>A line has other words than the report's, pads a number otherwise, or shares its place with another.</summary>
    public bool HasOtherText =>
        hasOtherText ??=
            HasExtraLines
            || !Lines.TrueForAll(IsPadded)
            || Lines.DistinctBy(line => line.Source.Number).Count() < Lines.Count;

    /// <summary>Whether it is the expected report, but for what the theory allows.</summary>
    public bool Matches(string expected, Theory theory)
    {
        if (theory.AllowsOtherText)
        {
            bool dropsForeignLines = theory.AllowsExtraLines || theory.IgnoresTrace;
            return HasTheNumbersOf(expected, Lines.FindAll(line => line.IsOfTheReport || !dropsForeignLines));
        }

        if (theory.AllowsExtraLines)
        {
            return expected == (withoutExtraLines ??= Join(WellFormedLines.Select(line => line.Source)));
        }

        if (theory.IgnoresTrace)
        {
            return expected == (withoutTrace ??= Join(OutputLines.OfReport(text)));
        }

        return expected == (allLines ??= Join(OutputLines.All(text)));
    }

    // A program prints all lines of a kind alike. Beside a well-formed one, a line in other words is a debugging line.
    private static List<ReportLine> Read(string text)
    {
        var lines = ReportLine.Read(text);
        var wellFormedKinds = lines.Where(IsWellFormed).Select(line => line.Kind).ToHashSet();
        return lines.ConvertAll(line =>
            wellFormedKinds.Contains(line.Kind) && !IsWellFormed(line) ? line with { Kind = LineKind.Foreign } : line
        );
    }

    private static bool IsWellFormed(ReportLine line) => ReportShapes.Contains(line.Shape);

    private static bool IsPadded(ReportLine line) =>
        line.Digits.SequenceEqual(line.Numbers.Select(number => $"{number:D3}"));

    private static string Join(IEnumerable<OutputLine> lines) => string.Concat(lines.Select(line => line.Text + "\n"));

    private static bool HasTheNumbersOf(string expected, List<ReportLine> lines)
    {
        Queue<string> wanted = new(ReportLine.DigitsIn(expected));
        if (expected.StartsWith(ReportLabels.OutOfMemory, StringComparison.Ordinal))
        {
            // "Out of memory!!" has no number, so a line such as "memory full" may be meant as it.
            if (lines is not [{ Digits: [] }, .. var rest])
            {
                return false;
            }

            lines = rest;
        }

        // Any other such line is an extra one, unless a line break has cut it off a line of the report.
        bool IsAMessage(ReportLine line) =>
            line.Digits is []
            && (line.Kind == LineKind.Stop || !expected.Contains(line.Text, StringComparison.Ordinal));
        if (lines.Exists(IsAMessage))
        {
            return false;
        }

        return lines.SelectMany(line => line.Digits).All(digits => Consume(digits, wanted)) && wanted.Count == 0;
    }

    /// <summary>Takes the next number, or the next two if a missing line break has joined them.</summary>
    private static bool Consume(string token, Queue<string> wanted)
    {
        if (!wanted.TryDequeue(out string? first))
        {
            return false;
        }

        if (AreEqual(token, first))
        {
            return true;
        }

        return wanted.TryDequeue(out string? second)
            && Enumerable
                .Range(1, token.Length - 1)
                .Any(cut => AreEqual(token[..cut], first) && AreEqual(token[cut..], second));
    }

    private static bool AreEqual(string one, string other) => one.TrimStart('0') == other.TrimStart('0');
}
