using PagingSim.Checker.Diagnosing.Causes;
using PagingSim.Cli.Grade;
using PagingSim.Cli.Grade.Checking;
using PagingSim.Cli.Grade.Intake;
using PagingSim.Cli.Grade.Rows;
using PagingSim.Cli.Wording;
using PagingSim.Generator.Model;

namespace PagingSim.Cli.Settle;

/// <summary>Shows rows with their flags, all that an approval is of, and the commands that would settle them.</summary>
internal sealed class RowListing(ClassTable table, string folder)
{
    public List<string> OfFlagged() =>
        [.. table.Flagged.SelectMany(row => Of(row).Append("")), ClassSummary.CountFlagged(table)];

    /// <summary>Every row of these rows' students, since a decision can flag another of their rows.</summary>
    public IEnumerable<string> OfStudents(IEnumerable<Row> rows)
    {
        var students = rows.Select(row => row.Student).ToHashSet();
        return table.Rows.Where(row => students.Contains(row.Student)).SelectMany(row => Of(row).Prepend(""));
    }

    public List<string> Of(Row row)
    {
        var commands = table.CommandsFor(row);
        List<string> lines =
        [
            $"{ClassSummary.Name(row)} {row.Name}".TrimEnd(),
            .. row.Flags.Select(flag => $"  ! {flag.English}"),
            .. row.Notes.Where(note => note.IsRoutine).Select(note => $"  - {note.English}"),
            .. row.Work is { } work ? OfWork(row, work, commands) : [],
        ];
        if (row.NeedsALook())
        {
            lines.Add($"  If all is right: {commands.Ok}");
        }

        return lines;
    }

    private static string Origin(string? download, bool counts = false) =>
        $", from {download ?? "an earlier download"}{(counts ? " (counts)" : "")}";

    private static IEnumerable<string> OfUpload(Work work, Submission upload, SettleCommands commands)
    {
        yield return $"  Upload: {upload.Sender.Submission}{Origin(upload.Download)}";
        bool canMove =
            work.FirstSubmissions.Count > 1
            && work.FirstSubmissions.Count(other => other.Download == upload.Download) == 1;
        if (canMove && upload is { Sender.User: null, Download: { } download })
        {
            yield return $"    If it is someone else's: {commands.Move(download)}";
        }
    }

    private List<string> OfWork(Row row, Work work, SettleCommands commands)
    {
        List<string> lines =
        [
            .. work.FirstSubmissions.SelectMany(upload => OfUpload(work, upload, commands)),
            .. Enum.GetValues<Part>().SelectMany(part => OfPart(row, work, part, commands)),
            .. StoredProgram
                .UngradedOf(work)
                .DistinctBy(program => program.Id)
                .SelectMany(program => OfUngraded(program, commands)),
            .. work.Reports.Select(report =>
                $"  Report: {Phrasebook.Name(report.Kind)}{Origin(report.Download, report == work.Report)}"
            ),
        ];
        if (work.HasDecisions)
        {
            lines.Add($"  To take back its decisions: {commands.Undo}");
        }

        if (row.NeedsALook())
        {
            lines.Add($"  To say whose it is: {commands.Student}");
        }

        return lines;
    }

    private IEnumerable<string> OfUngraded(StoredProgram program, SettleCommands commands)
    {
        Part[] parts = FileNames.PartIn(program.Sources[0].Name) is { } named ? [named] : Enum.GetValues<Part>();
        var offers = parts.Select(part => $"    To make it count: {commands.Use(part, program.Id)}");
        return offers.Prepend($"  Not graded: {Path.Join(folder, program.Path)}");
    }

    private List<string> OfPart(Row row, Work work, Part part, SettleCommands commands)
    {
        var counting = work.Counting(part);
        List<string> lines = counting is null ? [$"  Part {part.Name()}: {row.Scores[(int)part].Describe()}"] : [];
        foreach (var version in work.VersionsOf(part))
        {
            var score = version.Result.Score;
            string giver = version.IsFromTheStaff ? ", given by the staff" : "";
            lines.Add(
                $"  Part {part.Name()}: {score.Describe()}{giver}{Origin(version.Download, version == counting)}"
            );
            foreach (var program in StoredProgram.Of(work, version))
            {
                lines.Add($"    {Path.Join(folder, program.Path)}");
                if (version != counting || score.Standing == Standing.Ambiguous)
                {
                    lines.Add($"    To make it count: {commands.Use(part, program.Id)}");
                }

                if (score.Causes.Contains(WrongVariant.Id))
                {
                    lines.Add($"    If it is part {part.Other().Name()}: {commands.Use(part.Other(), program.Id)}");
                }
            }
        }

        if (row.Scores[(int)part].Standing is Standing.NoCompile or Standing.Unreadable)
        {
            lines.Add($"    To give a repaired copy: {commands.Use(part, "FILE")}");
        }

        return lines;
    }
}
