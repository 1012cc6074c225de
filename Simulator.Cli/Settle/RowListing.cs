using PagingSim.Checker.Building;
using PagingSim.Checker.Diagnosing.Causes;
using PagingSim.Cli.Grade;
using PagingSim.Cli.Grade.Marking;
using PagingSim.Cli.Grade.Rows;
using PagingSim.Generator.Model;

namespace PagingSim.Cli.Settle;

/// <summary>Shows rows with their flags, their versions, and the commands that would settle them.</summary>
internal sealed class RowListing(ClassTable table)
{
    public List<string> OfFlagged() =>
        [.. table.Flagged.SelectMany(row => Of(row).Append("")), ClassSummary.CountFlagged(table)];

    public List<string> Of(Row row)
    {
        if (row.Work is not { } work)
        {
            return [];
        }

        var commands = table.CommandsFor(work);
        List<string> lines = [$"{ClassSummary.Name(row)} {row.Name}".TrimEnd()];
        lines.AddRange(row.Flags.Select(flag => $"  ! {flag.English}"));
        lines.AddRange(row.Notes.Where(note => note.IsRoutine).Select(note => $"  - {note.English}"));
        lines.AddRange(Enum.GetValues<Part>().SelectMany(part => Versions(row, work, part, commands)));
        if (row.NeedsALook())
        {
            lines.Add($"  If all is right: {commands.Ok}");
            lines.Add($"  To say whose it is: {commands.Student}");
        }

        if (work.FirstSubmissions is [var first, .., var last] && !last.Sender.IsTheSiteUser(first.Sender))
        {
            lines.Add($"  If its last upload is someone else's: {commands.Move(last.Download)}");
        }

        if (work.HasDecisions)
        {
            lines.Add($"  To take back its decisions: {commands.Undo}");
        }

        return lines;
    }

    private static List<string> Versions(Row row, Work work, Part part, SettleCommands commands)
    {
        var counting = work.Counting(part);
        List<string> lines = counting is null ? [$"  Part {part.Name()}: {row.Marks[(int)part].Describe()}"] : [];
        foreach (var version in work.VersionsOf(part))
        {
            string origin = version.IsFromTheStaff
                ? "given by the staff"
                : $"from {(version.Download == "" ? "an earlier download" : version.Download)}";
            lines.Add(
                $"  Part {part.Name()}: {version.Result.Mark.Describe()}, {origin}{(version == counting ? " (counts)" : "")}"
            );
            if (version.Result.Mark.Standing == Standing.Ambiguous)
            {
                var candidates = version.Sources.Where(source => !SourceText.IsHeader(source.Name));
                lines.AddRange(candidates.Select(source => $"    {commands.Use(version, [source], part)}"));
            }
            else if (version != counting)
            {
                lines.Add($"    To make it count: {commands.Use(version)}");
            }

            if (version.Result.Mark.Causes.Contains(WrongVariant.Id))
            {
                lines.Add(
                    $"    If it is part {part.Other().Name()}: {commands.Use(version, version.Sources, part.Other())}"
                );
            }
        }

        if (row.Marks[(int)part].Standing is Standing.NoCompile or Standing.Unreadable)
        {
            lines.Add($"    To give a repaired copy: {commands.Use(part, ["FILE"])}");
        }

        return lines;
    }
}
