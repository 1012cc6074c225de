using PagingSim.Cli.Grade.Marking;
using PagingSim.Cli.Grade.Storing;
using PagingSim.Cli.Wording;
using PagingSim.Generator.Model;
using PagingSim.Shell.Text;

namespace PagingSim.Cli.Grade;

/// <summary>What <c>grade</c> prints at its end. The last lines name the rows that need a look.</summary>
internal sealed class ClassSummary(ClassTable table, string folder, int graded)
{
    private const int CommonestCauses = 3;
    private const int LongestReason = 2 * Columns.Screen;

    /// <summary>Loose files that are no one's submission.</summary>
    public IReadOnlyList<string> Ignored { get; init; } = [];

    /// <summary>The earlier rows that an update has replaced, or null when this was no update.</summary>
    public IReadOnlyList<Row>? Replaced { get; init; }

    public IReadOnlyList<(string Name, string KeptAs)> Kept { get; init; } = [];

    public List<string> Lines()
    {
        string files = $"{Path.Join(folder, ResultFolder.Sheet)}, {Path.Join(folder, ResultFolder.Index)}";
        List<string> lines =
        [
            $"Graded {graded} {(graded == 1 ? "submission" : "submissions")} ({table.Settings}): {files}",
            $"  Cases: {table.Exam.Fingerprint}",
        ];
        lines.AddRange(Enum.GetValues<Part>().Select(part => $"  Part {part.Name()}: {table.Standings(part)}"));
        AddList(
            lines,
            "  Commonest causes",
            table.Causes.Take(CommonestCauses).Select(entry => $"{entry.Cause} ({entry.Counts.Sum()})")
        );
        if (Replaced is not null)
        {
            lines.Add($"Earlier rows that stay: {table.Rows.Count(row => row.Id is not null) - graded}");
            AddList(lines, "Earlier rows that were replaced", Replaced.Select(Name).DefaultIfEmpty("none"));
        }

        foreach (var (name, keptAs) in Kept)
        {
            lines.Add(
                $"Kept {Path.Join(folder, name)} as {Path.Join(folder, keptAs)}: someone had changed or written it"
            );
        }

        AddList(lines, "Not taken for submissions", Ignored);

        var doubtful = table.Rows.FindAll(row => row.NeedsALook());
        lines.Add(doubtful.Count == 0 ? "No submission needs a look." : $"Needing a look: {doubtful.Count}");
        lines.AddRange(doubtful.Select(Describe));
        return lines;
    }

    private static void AddList(List<string> lines, string heading, IEnumerable<string> items)
    {
        if (string.Join(", ", items) is { Length: > 0 } list)
        {
            lines.Add($"{heading}: {list}");
        }
    }

    private static string Name(Row row)
    {
        string detail = row.Id is null ? row.Name : row.Submission;
        return detail == "" || detail == row.Student ? row.Student : $"{row.Student} ({detail})";
    }

    private static string Describe(Row row)
    {
        string standings = string.Join(", ", row.Marks.Select(mark => Phrasebook.Name(mark.Standing)));
        string reasons = string.Join("; ", row.Notes.Where(note => !note.IsRoutine).Select(note => note.English));
        return $"  {Name(row)}: {standings}{(reasons == "" ? "" : $"; {Columns.Clip(reasons, LongestReason)}")}";
    }
}
