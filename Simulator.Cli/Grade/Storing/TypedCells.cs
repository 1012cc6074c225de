using PagingSim.Cli.Grade.Intake;
using PagingSim.Cli.Grade.Rows;
using PagingSim.Shell.Text;

namespace PagingSim.Cli.Grade.Storing;

/// <summary>Reads the columns that staff added to the sheet, however it was sorted or saved, and finds each line's row.</summary>
internal sealed class TypedCells
{
    private const string StudentColumn = "student";
    private const string SubmissionColumn = "submission";

    private readonly Dictionary<string, Line> linesByRow = [];

    public List<string> Columns { get; } = [];

    /// <summary>The lines with marks that fit no single row, in words.</summary>
    public List<string> Unmatched { get; } = [];

    /// <param name="sheet">The sheet as it is now.</param>
    /// <param name="format">The version of the results that it was written for.</param>
    /// <param name="rows">The rows that it was written from.</param>
    public static TypedCells Read(byte[] sheet, int format, List<Row> rows)
    {
        var marks = new TypedCells();
        string text = SavedText.Decode(sheet);
        var table = SavedTable
            .Separators.Select(separator => SavedTable.Read(text, separator))
            .FirstOrDefault(read => read.Exists(IsTheHeader));
        if (table is null)
        {
            marks.Unmatched.Add($"every line, as the columns {StudentColumn} and {SubmissionColumn} were not found");
            return marks;
        }

        int header = table.FindIndex(IsTheHeader);
        var typed = FindTypedColumns(table[header..], GradeSheet.ColumnsOf(format));
        marks.Columns.AddRange(typed.Select(table[header].Cell));

        int student = IndexOf(table[header], StudentColumn);
        int submission = IndexOf(table[header], SubmissionColumn);
        var lines = table
            .Select(
                (cells, index) =>
                    new Line(index + 1, cells.Cell(student), cells.Cell(submission), [.. typed.Select(cells.Cell)])
            )
            .Skip(header + 1)
            .Where(line => line.Cells.Any(cell => cell.Trim() != ""));
        foreach (var sameRow in lines.GroupBy(line => FindRow(line, rows) is { } row ? KeyOf(row) : null))
        {
            if (sameRow.Key is { } key && sameRow.ToList() is [var only])
            {
                marks.linesByRow[key] = only;
            }
            else
            {
                marks.Unmatched.AddRange(sameRow.Select(line => line.Describe()));
            }
        }

        return marks;
    }

    public static string KeyOf(Row row) => row.Work is { } work ? $"place {work.Places[0]}" : $"absent {row.Student}";

    /// <summary>Whether anything is typed for the row.</summary>
    public bool Has(Row row) => linesByRow.ContainsKey(KeyOf(row));

    public string[] CellsOf(Row row) => linesByRow.GetValueOrDefault(KeyOf(row))?.Cells ?? [.. Columns.Select(_ => "")];

    public string LineOf(Row row) => linesByRow[KeyOf(row)].Describe();

    private static bool IsTheHeader(string[] cells) =>
        IndexOf(cells, StudentColumn) >= 0 && IndexOf(cells, SubmissionColumn) >= 0;

    /// <summary>Our column of that name, also when it now reads "Student ". Beside our "name", a "Name" is the staff's.</summary>
    private static int IndexOf(string[] header, string name)
    {
        static string Bare(string heading) =>
            string.Concat(heading.Where(letter => letter != '_' && !char.IsWhiteSpace(letter)));
        int exact = Array.IndexOf(header, name);
        return exact >= 0
            ? exact
            : Array.FindIndex(header, heading => Bare(heading).Equals(Bare(name), StringComparison.OrdinalIgnoreCase));
    }

    // Staff may give a column the name of one of ours, or no name.
    private static List<int> FindTypedColumns(List<string[]> table, List<string> ours)
    {
        var ourColumns = ours.ConvertAll(name => IndexOf(table[0], name));
        bool IsUsed(int column) => table.Exists(cells => cells.Cell(column).Trim() != "");
        return
        [
            .. Enumerable
                .Range(0, table.Max(cells => cells.Length))
                .Where(column => !ourColumns.Contains(column) && IsUsed(column)),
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

    // Excel may save 0209900001 as 209900001 or 209,900,001, and CP949 has a question mark for each letter that it lacks.
    private static bool ReadsAs(string ours, string cell)
    {
        static string Bare(string text) => (RosterCells.NumberIn(text) ?? text).Trim().TrimStart('\'', '0');
        string written = SafeText.Escape(ours);
        return Bare(cell) == Bare(written)
            || (
                cell.Contains('?') && Bare(cell) == Bare(SavedText.Korean.GetString(SavedText.Korean.GetBytes(written)))
            );
    }

    private sealed record Line(int Number, string Student, string Submission, string[] Cells)
    {
        public string Describe() => $"line {Number} ({Student})";
    }
}
