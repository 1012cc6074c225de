using PagingSim.Cli.Grade.Intake;
using PagingSim.Cli.Grade.Rows;
using PagingSim.Shell.Text;

namespace PagingSim.Cli.Grade.Storing;

/// <summary>Carries the columns that staff added to the sheet over to the new one, however it was sorted or saved.</summary>
internal sealed class TypedMarks
{
    private const string StudentColumn = "student";
    private const string SubmissionColumn = "submission";

    private readonly Dictionary<string, string[]> cellsByRow = [];

    public List<string> Columns { get; } = [];

    /// <summary>The lines of the sheet whose marks could not be carried over, in words.</summary>
    public List<string> Unmatched { get; } = [];

    /// <param name="sheet">The sheet as it is now.</param>
    /// <param name="format">The version of the results that it was written for.</param>
    /// <param name="before">The rows that it was written from.</param>
    /// <param name="after">The rows of the new sheet.</param>
    public static TypedMarks Carry(byte[] sheet, int format, List<Row> before, List<Row> after)
    {
        var marks = new TypedMarks();
        string text = SavedText.Decode(sheet);
        var table = SavedTable
            .Separators.Select(separator => SavedTable.Read(text, separator))
            .FirstOrDefault(rows => rows.Exists(IsTheHeader));
        if (table is null)
        {
            marks.Unmatched.Add($"every line, as the columns {StudentColumn} and {SubmissionColumn} were not found");
            return marks;
        }

        int header = table.FindIndex(IsTheHeader);
        var typed = FindTypedColumns(table[header..], GradeSheet.ColumnsOf(format));
        marks.Columns.AddRange(typed.Select(table[header].Cell));

        int student = Array.IndexOf(table[header], StudentColumn);
        int submission = Array.IndexOf(table[header], SubmissionColumn);
        var lines = table
            .Select(
                (cells, index) =>
                    new Line(index + 1, cells.Cell(student), cells.Cell(submission), [.. typed.Select(cells.Cell)])
            )
            .Skip(header + 1)
            .Where(line => line.Cells.Any(cell => cell.Trim() != ""));
        foreach (var sameRow in lines.GroupBy(line => FindRow(line, before) is { } old ? Successor(old, after) : null))
        {
            if (sameRow.Key is { } row && sameRow.ToList() is [var only])
            {
                marks.cellsByRow[KeyOf(row)] = only.Cells;
            }
            else
            {
                marks.Unmatched.AddRange(sameRow.Select(line => $"line {line.Number} ({line.Student})"));
            }
        }

        return marks;
    }

    public string[] CellsOf(Row row) => cellsByRow.GetValueOrDefault(KeyOf(row)) ?? [.. Columns.Select(_ => "")];

    /// <summary>All that is typed for a row, or null when nothing is.</summary>
    public string? TextOf(Row row) =>
        cellsByRow.TryGetValue(KeyOf(row), out string[]? cells) ? string.Join('\t', cells).TrimEnd() : null;

    private static bool IsTheHeader(string[] cells) =>
        cells.Contains(StudentColumn) && cells.Contains(SubmissionColumn);

    private static string KeyOf(Row row) => row.Place is { } place ? $"place {place}" : $"absent {row.Student}";

    // Staff may give a column the name of one of ours, or no name.
    private static List<int> FindTypedColumns(List<string[]> table, List<string> ours)
    {
        string[] header = table[0];
        bool IsOurs(int column) =>
            ours.Contains(header.Cell(column)) && Array.IndexOf(header, header[column]) == column;
        bool IsUsed(int column) => table.Exists(cells => cells.Cell(column).Trim() != "");
        return
        [
            .. Enumerable.Range(0, table.Max(cells => cells.Length)).Where(column => !IsOurs(column) && IsUsed(column)),
        ];
    }

    /// <summary>Either cell may have been corrected by hand, or turned into a date by Excel. One alone must fit just one row.</summary>
    private static Row? FindRow(Line line, List<Row> rows)
    {
        var byStudent = rows.FindAll(row => ReadsAs(row.Student, line.Student));
        var bySubmission = rows.FindAll(row => row.Submission != "" && ReadsAs(row.Submission, line.Submission));
        var fitting =
            byStudent.Count > 0 && bySubmission.Count > 0
                ? byStudent.Intersect(bySubmission)
                : byStudent.Concat(bySubmission);
        return fitting.ToList() is [var only] ? only : null;
    }

    // Excel drops the zeros before a number, and CP949 has a question mark for each letter that it lacks.
    private static bool ReadsAs(string ours, string cell)
    {
        static string Bare(string text) => text.Trim().TrimStart('\'', '0');
        string written = SafeText.Escape(ours);
        return Bare(cell) == Bare(written)
            || (
                cell.Contains('?') && Bare(cell) == Bare(SavedText.Korean.GetString(SavedText.Korean.GetBytes(written)))
            );
    }

    // A student who had handed in nothing may have a row now.
    private static Row? Successor(Row old, List<Row> after)
    {
        var rows = after.FindAll(row => old.Place is null ? row.Student == old.Student : row.Place == old.Place);
        return rows is [var only] ? only : null;
    }

    private sealed record Line(int Number, string Student, string Submission, string[] Cells);
}
