using System.Globalization;
using System.Text.RegularExpressions;
using PagingSim.Generator.Fixtures;

namespace PagingSim.Tests.Generator;

/// <summary>A snapshot of a <see cref="MadeUpEdit"/>, read without the review's code.</summary>
internal sealed record RawSnapshot(string[] Lines)
{
    public string[] Accesses => Array.FindAll(Lines, line => line.StartsWith('['));

    public int[] Pids => [.. Lines.Where(line => Starts(line, ReportLabels.Process)).Select(line => Numbers(line)[0])];

    public int[] Total => Numbers(Lines[^2]);

    public int ReportLines => Lines.SkipWhile(line => !Starts(line, ReportLabels.Process)).Count() - 1;

    public bool IsFull => Lines.Any(line => Starts(line, ReportLabels.OutOfMemory));

    public static int Number(string digits) => int.Parse(digits, CultureInfo.InvariantCulture);

    public static int[] Numbers(string line) =>
        [.. Regex.Matches(line, @"\b\d+\b").Select(found => Number(found.Value))];

    private static bool Starts(string line, string start) => line.StartsWith(start, StringComparison.Ordinal);
}

internal sealed record RawPair(GoldenCase Case, string OldText, string NewText)
{
    public RawSnapshot Old { get; } = new(OldText.Split('\n'));

    public RawSnapshot New { get; } = new(NewText.Split('\n'));

    public int SameAccesses =>
        Old.Accesses.Zip(New.Accesses).TakeWhile(pair => pair.First.TrimEnd('~') == pair.Second).Count();

    public bool IsSameRun =>
        SameAccesses == Math.Max(Old.Accesses.Length, New.Accesses.Length) && Old.IsFull == New.IsFull;

    /// <summary>Each line beside its earlier self, as far as the runs are the same.</summary>
    public IEnumerable<(string Old, string New)> Lines
    {
        get
        {
            int same = SameAccesses == 0 ? 0 : Array.FindIndex(New.Lines, line => line.StartsWith('[')) + SameAccesses;
            var lines = Old.Lines.Where(line => line != MadeUpEdit.OldLine).Zip(New.Lines);
            var removed = Old.Lines.Where(line => line == MadeUpEdit.OldLine).Select(line => (line, (string)null));
            return IsSameRun || same > 0 ? removed.Concat(IsSameRun ? lines : lines.Take(same)) : [];
        }
    }

    public string EndOf(RawSnapshot text)
    {
        int references = Case.Fixture.Workload.Processes.Sum(process => process.Pages.Length);
        return text.IsFull ? "out of memory"
            : text.Accesses.Length < references ? "early"
            : "finish";
    }
}
