using PagingSim.Checker.Judging;

namespace PagingSim.Checker.Diagnosing;

/// <summary>Compares two reports in every respect, where the judge stops at the first line that differs.</summary>
internal static class Deviation
{
    private const int BitsOfAKind = 6;
    private const int LeastGarbage = 10_000;

    private static readonly LineKind[] Kinds =
    [
        LineKind.Stop,
        LineKind.Process,
        LineKind.Table,
        LineKind.Page,
        LineKind.Total,
    ];

    public static Aspects Between(List<ReportLine> expected, List<ReportLine> printed)
    {
        var aspects = printed.Exists(line => line.Kind == LineKind.Foreign) ? Aspects.ForeignLines : Aspects.None;
        HashSet<LineKind> complete = [];
        foreach (var kind in Kinds)
        {
            var (ours, theirs) = (
                expected.FindAll(line => line.Kind == kind),
                printed.FindAll(line => line.Kind == kind)
            );
            aspects |=
                ours.Count == theirs.Count && complete.Add(kind)
                    ? ours.Zip(theirs, Between).Aggregate(Aspects.None, (all, next) => all | next)
                    : Bits(kind, (1 << BitsOfAKind) - 1);
        }

        IEnumerable<LineKind> OrderOf(List<ReportLine> lines) =>
            lines.Select(line => line.Kind).Where(complete.Contains);
        return OrderOf(expected).SequenceEqual(OrderOf(printed)) ? aspects : aspects | Aspects.Order;
    }

    /// <summary>The first difference in some respects, which need not be the first of all.</summary>
    public static Difference? First(List<ReportLine> expected, List<ReportLine> printed, Aspects focus)
    {
        var elsewhere = Between(expected, printed) & ~focus;
        bool Matters(ReportLine line) => !elsewhere.HasFlag(Bits(line.Kind, 1));
        var (ours, theirs) = (expected.FindAll(Matters), printed.FindAll(Matters));
        for (int index = 0; index < Math.Max(ours.Count, theirs.Count); index++)
        {
            var (our, their) = (ours.ElementAtOrDefault(index), theirs.ElementAtOrDefault(index));
            if (our is null || their?.Kind != our.Kind || (Between(our, their) & focus) != Aspects.None)
            {
                return new Difference(
                    our is null ? expected.Count : expected.IndexOf(our),
                    their?.Source.Number ?? (printed.LastOrDefault()?.Source.Number ?? 0) + 1,
                    our?.Source.Text,
                    Difference.Shorten(their?.Source.Text)
                );
            }
        }

        return null;
    }

    private static Aspects Bits(LineKind kind, long bits) => (Aspects)(bits << (BitsOfAKind * (int)kind));

    private static Aspects Between(ReportLine expected, ReportLine printed)
    {
        long bits = printed.IsMisspelt ? 0b10 : 0;
        bool isGarbage = false;
        for (int field = 0; field < expected.Numbers.Length; field++)
        {
            var (ours, theirs) = (expected.Numbers[field], printed.Numbers[field]);
            bits |= ours == theirs ? 0 : 0b100L << field;
            isGarbage |= Math.Abs(theirs) - ours >= LeastGarbage;
        }

        return Bits(expected.Kind, bits) | (isGarbage ? Aspects.Garbage : Aspects.None);
    }
}
