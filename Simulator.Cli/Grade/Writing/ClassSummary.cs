using PagingSim.Cli.Grade.Marking;
using PagingSim.Cli.Wording;
using PagingSim.Generator.Model;
using PagingSim.Shell.Text;

namespace PagingSim.Cli.Grade.Writing;

/// <summary>The figures of a class, for the terminal and the page.</summary>
internal sealed record ClassSummary(IReadOnlyList<Row> Rows, string Settings)
{
    /// <summary>How many submissions have each cause in each part, the commonest first.</summary>
    public List<(string Cause, int[] Counts)> Causes =>
        [
            .. Rows.SelectMany(row => row.Marks)
                .SelectMany(mark => mark.Causes)
                .Distinct()
                .Select(cause =>
                    (
                        Cause: cause,
                        Counts: Enum.GetValues<Part>()
                            .Select(part => Rows.Count(row => row.Marks[(int)part].Causes.Contains(cause)))
                            .ToArray()
                    )
                )
                .OrderByDescending(entry => entry.Counts.Sum())
                .ThenBy(entry => entry.Cause, StringComparer.Ordinal),
        ];

    public string Size => $"{Rows.Count} {(Rows.Count == 1 ? "submission" : "submissions")}";

    public string Standings(Part part) =>
        $"Part {part.Name()}: "
        + string.Join(
            ", ",
            Rows.CountBy(row => row.Marks[(int)part].Standing)
                .OrderBy(pair => pair.Key)
                .Select(pair => $"{pair.Value} {Phrasebook.Name(pair.Key)}")
        );

    public IEnumerable<string> Lines(string folder, IReadOnlyList<string> strays)
    {
        var doubtful = Rows.Where(row => row.NeedsALook).ToList();
        return
        [
            $"Graded {Size} ({Settings}): {Path.Join(folder, ResultFolder.Sheet)}, {Path.Join(folder, ResultFolder.Index)}",
            $"  Cases: {Inputs.CaseFingerprint.BuiltIn}",
            .. Enum.GetValues<Part>().Select(part => $"  {Standings(part)}"),
            .. Causes is [_, ..] causes
                ?
                [
                    $"  Commonest causes: {string.Join(", ", causes.Take(3).Select(entry => $"{entry.Cause} ({entry.Counts.Sum()})"))}",
                ]
                : Array.Empty<string>(),
            .. strays.Count > 0 ? [$"Not taken for submissions: {string.Join(", ", strays)}"] : Array.Empty<string>(),
            doubtful.Count == 0 ? "No submission needs a look." : $"Needing a look: {doubtful.Count}",
            .. doubtful.Select(row =>
                $"  {row.Student}{(row.Student == row.Submission ? "" : $" ({row.Submission})")}: "
                + $"{string.Join(", ", row.Marks.Select(mark => Phrasebook.Name(mark.Standing)))}{(row.Remarks.Count > 0 ? $"; {Columns.Clip(Reason(row), Columns.Screen)}" : "")}"
            ),
        ];
    }

    private static string Reason(Row row) =>
        (row with { Remarks = [.. row.Remarks.OrderBy(remark => remark.IsRoutine)] }).Notes;
}
