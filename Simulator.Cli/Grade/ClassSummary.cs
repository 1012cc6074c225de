using PagingSim.Cli.Grade.Checking;
using PagingSim.Cli.Grade.Rows;
using PagingSim.Cli.Grade.Storing;
using PagingSim.Cli.Wording;
using PagingSim.Generator.Model;
using PagingSim.Shell.Text;

namespace PagingSim.Cli.Grade;

/// <summary>The pieces of what <c>grade</c> and <c>settle</c> print at their end.</summary>
internal sealed class ClassSummary(
    RunRecord record,
    ClassTable before,
    ClassTable table,
    TypedMarks marks,
    ResultFolder results
)
{
    private const int CommonestCauses = 3;
    private const int LongestReason = 3 * Columns.Screen;

    public ClassTable Table => table;

    public static IEnumerable<string> KeptLines(ResultFolder results) =>
        results.Kept.Select(file =>
            $"Kept {Path.Join(results.Folder, file.Name)} as {Path.Join(results.Folder, file.KeptAs)}: someone had changed or written it"
        );

    /// <summary>No line when there are no items.</summary>
    public static IEnumerable<string> List(string heading, IEnumerable<string> items) =>
        string.Join(", ", items) is { Length: > 0 } list ? [$"{heading}: {list}"] : [];

    public static string Name(Row row)
    {
        string detail = row.Work is null ? row.Name : row.Submission;
        return detail == "" || detail == row.Handle ? row.Handle : $"{row.Handle} ({detail})";
    }

    public static string CountFlagged(ClassTable table) =>
        table.Flagged.Count > 0 ? $"Needing a look: {table.Flagged.Count}" : "No submission needs a look.";

    public IEnumerable<string> Heading(string what)
    {
        string settings = string.Join(' ', record.Settings(withTheSeed: true).DefaultIfEmpty("the built-in cases"));
        string sheet = Path.Join(results.Folder, ResultNames.Sheet);
        yield return $"{what} ({settings}): {sheet}, {Path.Join(results.Folder, ResultNames.Index)}";
        yield return $"  Cases: {record.Exam.Fingerprint}";
    }

    public IEnumerable<string> Standings()
    {
        string Counts(Part part) =>
            string.Join(", ", table.Standings(part).Select(pair => $"{pair.Value} {Phrasebook.Name(pair.Key)}"));
        var commonest = table.Causes.Take(CommonestCauses).Select(entry => $"{entry.Cause} ({entry.Counts.Sum()})");
        return Enum.GetValues<Part>()
            .Select(part => $"  Part {part.Name()}: {Counts(part)}")
            .Concat(List("  Commonest causes", commonest));
    }

    public IEnumerable<string> OtherCompiler(string? used)
    {
        if (record.Compiler is { } theirs && used is not null && used != theirs)
        {
            yield return $"This run used another compiler, {used}. The class was graded with {theirs}.";
            yield return $"To check everyone with this one: {record.RecheckCommand(results.Folder)}";
        }
    }

    public List<string> Changes()
    {
        List<string> parts = [];
        List<string> reports = [];
        foreach (var row in table.Rows.Where(row => row.Work is not null))
        {
            var earlier = EarlierRowOf(row);
            foreach (var part in Enum.GetValues<Part>().Where(part => row.StateOf(part) != earlier?.StateOf(part)))
            {
                string was = (earlier?.Scores[(int)part] ?? new Score(Standing.Missing)).Describe();
                parts.Add($"  {Name(row)}, part {part.Name()}: {was} -> {row.Scores[(int)part].Describe()}");
            }

            if (earlier is not null && earlier.StateOfTheReport() != row.StateOfTheReport())
            {
                reports.Add(Name(row));
            }
        }

        string count = parts.Count == 0 ? "No part has changed." : $"Changed parts: {parts.Count}";
        var hadWork = before.Rows.Where(row => row.Work is not null).Select(row => row.Student).ToHashSet();
        var emptied = table.Rows.Where(row => row.Work is null && hadWork.Contains(row.Student));
        return
        [
            count,
            .. parts,
            .. List("Changed reports", reports),
            .. List("Left with no work", emptied.Select(Name)),
        ];
    }

    /// <summary>The students who had a version, a report or a decision in the earlier results that these do not have.</summary>
    public IEnumerable<string> Dropped(RunRecord? earlier)
    {
        static IEnumerable<string> ChecksumsOf(Work work) =>
            work
                .AllVersions.Select(version => version.Checksum)
                .Concat(work.Reports.Select(report => report.Checksum).OfType<string>());
        var rows = table.Rows.ToLookup(row => row.Student);
        bool IsKept(Work old) =>
            !old.HasDecisions
            && rows[old.Student].Any(row => row.Work is { } work && !ChecksumsOf(old).Except(ChecksumsOf(work)).Any());

        var dropped = Work.In(earlier?.Histories ?? []).Where(old => !IsKept(old)).Select(old => old.Student);
        return List("--force dropped earlier work or decisions of", dropped.Distinct().Order(StringComparer.Ordinal));
    }

    /// <summary>A choice ends when its work is moved away, and of two in a join only the later one holds.</summary>
    public IEnumerable<string> DroppedChoices() =>
        from old in before.Rows
        from version in old.Parts.OfType<PartVersion>()
        let choice = old.Work?.ChoiceOf(version.Part)
        where choice is not null && !table.RowsAt(old.Places).Exists(now => now.Work?.ChoiceOf(version.Part) == choice)
        select $"The choice of {version.Sources[0].Name} for part {version.Part.Name()} of {old.Handle} was taken back.";

    public IEnumerable<string> FilesAndMarks() =>
        [
            .. List(
                "Typed columns that were carried over",
                marks.Columns.Select(name => name == "" ? "(no heading)" : name)
            ),
            .. List(
                "Different typed marks were joined, and both are kept",
                table.Rows.Where(marks.HasJoinedMarks).Select(Name)
            ),
            .. List(
                $"Text that was typed over our cells is now in the column {TypedCells.TypedOverColumn}",
                marks.TypedOver
            ),
            .. List("Typed text that fits no single row, and was not carried over", marks.Unmatched),
            .. KeptLines(results),
        ];

    public List<string> WhoNeedsALook()
    {
        List<string> lines =
        [
            .. List("Handed in nothing", table.Rows.Where(row => row.Work is null).Select(Name)),
            .. List("Handed in only one part", table.Rows.Where(LacksOnePart).Select(Name)),
            CountFlagged(table),
        ];
        if (table.Flagged.Count > 0)
        {
            lines.AddRange(table.Flagged.SelectMany(Describe));
            lines.Add($"To decide on them: {ShellWords.JoinHere("pagingsim", "settle", results.Folder)}");
        }

        return lines;
    }

    /// <summary>
    /// After a join or a split, a row is compared with the oldest that has its student. So an e-mail that is taken out of
    /// Kim's row is new, and has not lost Kim's other part.
    /// </summary>
    private Row? EarlierRowOf(Row row)
    {
        Row? Oldest(List<Row> rows) =>
            rows.Where(other => other.Student == row.Student).MinBy(other => other.Work?.Places[0]);

        return Oldest(before.RowsAt(row.Places).FindAll(old => Oldest(table.RowsAt(old.Places)) == row));
    }

    private static bool LacksOnePart(Row row) =>
        !row.NeedsALook() && row.Scores.Count(score => score.Standing == Standing.Missing) == 1;

    private static IEnumerable<string> Describe(Row row)
    {
        string standings = string.Join(", ", row.Scores.Select(score => Phrasebook.Name(score.Standing)));
        string reasons = string.Join("; ", row.Flags.Select(flag => flag.English));
        var commands = row.Flags.Select(flag => flag.Command).OfType<string>().Distinct();
        return commands
            .Select(command => $"    {command}")
            .Prepend($"  {Name(row)}: {standings}; {Columns.Clip(reasons, LongestReason)}");
    }
}
