using PagingSim.Cli.Grade.Intake;
using PagingSim.Cli.Grade.Marking;
using PagingSim.Cli.Grade.Rows;
using PagingSim.Cli.Grade.Storing;
using PagingSim.Cli.Wording;
using PagingSim.Generator.Model;
using PagingSim.Shell.Text;

namespace PagingSim.Cli.Grade;

/// <summary>What <c>grade</c> prints at its end. The last lines name the rows that need a look.</summary>
/// <param name="request">What was asked for.</param>
/// <param name="download">What was read.</param>
/// <param name="graded">How many of its uploads were new.</param>
/// <param name="written">What came of it.</param>
internal sealed class ClassSummary(GradeRequest request, Download download, int graded, WrittenResults written)
{
    private const int CommonestCauses = 3;
    private const int LongestReason = 3 * Columns.Screen;

    private readonly ClassTable table = written.After;

    public static IEnumerable<string> KeptLines(ResultFolder results) =>
        results.Kept.Select(file =>
            $"Kept {Path.Join(results.Folder, file.Name)} as {Path.Join(results.Folder, file.KeptAs)}: someone had changed or written it"
        );

    public List<string> Lines(ResultFolder results)
    {
        string files =
            $"{Path.Join(results.Folder, ResultNames.Sheet)}, {Path.Join(results.Folder, ResultNames.Index)}";
        string settings = string.Join(' ', request.Settings.DefaultIfEmpty("the built-in cases"));
        List<string> lines =
        [
            $"Graded {graded} {(graded == 1 ? "submission" : "submissions")} ({settings}): {files}",
            $"  Cases: {request.Start.Exam.Fingerprint}",
            $"  Read as a {(download.Site == Site.Plain ? "plain" : $"{download.Site}")} download (--site {Phrasebook.Name(download.Site)})",
        ];
        lines.AddRange(Enum.GetValues<Part>().Select(part => $"  Part {part.Name()}: {Standings(part)}"));
        var commonest = table.Causes.Take(CommonestCauses).Select(entry => $"{entry.Cause} ({entry.Counts.Sum()})");
        AddList(lines, "  Commonest causes", commonest);
        if (request.IsUpdate)
        {
            lines.AddRange(Changes());
        }

        AddList(
            lines,
            "Typed columns that were carried over",
            written.Marks.Columns.Select(name => name == "" ? "(no heading)" : name)
        );
        AddList(lines, "Typed marks that match no single row, and were not carried over", written.Marks.Unmatched);
        lines.AddRange(KeptLines(results));
        AddList(lines, "Not counted as submissions", download.Ignored);
        AddList(lines, "Handed in nothing", table.Rows.Where(row => row.Id is null).Select(Name));
        AddList(lines, "Handed in only one part", table.Rows.Where(LacksOnePart).Select(Name));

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

    private static bool LacksOnePart(Row row) =>
        !row.NeedsALook() && row.Marks.Count(mark => mark.Standing == Standing.Missing) == 1;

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

    private static string Describe(Mark mark) =>
        mark.Cases is null
            ? Phrasebook.Name(mark.Standing)
            : $"{Phrasebook.Name(mark.Standing)} ({mark.Passed}/{mark.Cases})";

    private string Standings(Part part) =>
        string.Join(", ", table.Standings(part).Select(pair => $"{pair.Value} {Phrasebook.Name(pair.Key)}"));

    private List<string> Changes()
    {
        List<string> changes = [];
        foreach (var row in table.Rows)
        {
            var earlier = row.Place is int place ? written.Before.HandedIn.ElementAtOrDefault(place) : null;
            foreach (var part in written.Before.ChangedParts(row))
            {
                string before = earlier is null ? "no row" : Describe(earlier.Marks[(int)part]);
                changes.Add($"  {Name(row)}, part {part.Name()}: {before} -> {Describe(row.Marks[(int)part])}");
            }
        }

        int known = download.Uploads.Count - graded;
        List<string> lines = known == 0 ? [] : [$"Submissions that had been graded before: {known}"];
        return [.. lines, changes.Count == 0 ? "No part has changed." : $"Changed parts: {changes.Count}", .. changes];
    }
}
