using PagingSim.Cli.Grade.Intake;
using PagingSim.Cli.Grade.Rows;
using PagingSim.Shell.Text;

namespace PagingSim.Cli.Grade.Storing;

/// <summary>A line of the sheet that has something typed in it.</summary>
internal sealed record TypedLine(int Number, string Student, string Submission, string[] Cells)
{
    /// <summary>It does not show its row's results: the sheet was opened before an update, and saved after it.</summary>
    public bool HasOtherResults { get; init; }

    public string Describe() => $"line {Number} ({Student})";
}

/// <summary>Reads the columns that staff added to the sheet, however it was sorted or saved, and finds each line's row.</summary>
internal sealed class TypedCells
{
    private const string StudentColumn = "student";
    private const string SubmissionColumn = "submission";

    /// <summary>In the order of the rows, however the sheet was sorted.</summary>
    public List<(Row Row, TypedLine Line)> Lines { get; } = [];

    public List<string> Columns { get; } = [];

    /// <summary>The lines with marks that fit no single row, in words.</summary>
    public List<string> Unmatched { get; } = [];

    /// <param name="text">The sheet as it is now.</param>
    /// <param name="ours">The columns that it was written with.</param>
    /// <param name="rows">The rows that it was written from.</param>
    public static TypedCells Read(string text, List<string> ours, List<Row> rows)
    {
        var marks = new TypedCells();
        var table = SavedTable
            .Separators.Select(separator => SavedTable.Read(text, separator))
            .FirstOrDefault(read => read.Exists(IsTheHeader));
        if (table is null)
        {
            marks.Unmatched.Add($"every line, as the columns {StudentColumn} and {SubmissionColumn} were not found");
            return marks;
        }

        int header = table.FindIndex(IsTheHeader);
        var ourColumns = ours.ToDictionary(name => name, name => IndexOf(table[header], name));
        var typed = FindTypedColumns(table[header..], [.. ourColumns.Values]);
        marks.Columns.AddRange(typed.Select(table[header].Cell));

        int student = IndexOf(table[header], StudentColumn);
        int submission = IndexOf(table[header], SubmissionColumn);
        var lines = table
            .Select(
                (cells, index) =>
                    new TypedLine(index + 1, cells.Cell(student), cells.Cell(submission), [.. typed.Select(cells.Cell)])
            )
            .Skip(header + 1)
            .Where(line => line.Cells.Any(cell => cell.Trim() != ""));
        var byRow = lines.GroupBy(line => FindRow(line, rows));
        foreach (var sameRow in byRow.OrderBy(same => rows.FindIndex(row => row == same.Key)))
        {
            if (sameRow.Key is { } row && sameRow.ToList() is [var only])
            {
                string[] cells = table[only.Number - 1];
                string? CellIn(string column) => cells.ElementAtOrDefault(ourColumns.GetValueOrDefault(column, -1));
                marks.Lines.Add((row, only with { HasOtherResults = ShowsOtherResults(row, CellIn) }));
            }
            else
            {
                marks.Unmatched.AddRange(sameRow.Select(line => line.Describe()));
            }
        }

        return marks;
    }

    private static bool ShowsOtherResults(Row row, Func<string, string?> cellIn)
    {
        // Excel turns a download named 06-07 into a date, so only the name of another download counts.
        bool IsADownload(string cell) =>
            row.Work?.Submissions.Exists(upload => ReadsAs(upload.Download ?? "", cell)) == true;
        return GradeSheet
            .GroundsOfAMark(row)
            .Any(ground =>
                cellIn(ground.Column) is { } cell
                && !ReadsAs(ground.Text, cell)
                && (!ground.Column.StartsWith("download", StringComparison.Ordinal) || IsADownload(cell))
            );
    }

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
    private static List<int> FindTypedColumns(List<string[]> table, List<int> ourColumns)
    {
        bool IsUsed(int column) => table.Exists(cells => cells.Cell(column).Trim() != "");
        return
        [
            .. Enumerable
                .Range(0, table.Max(cells => cells.Length))
                .Where(column => !ourColumns.Contains(column) && IsUsed(column)),
        ];
    }

    /// <summary>Either cell may have been corrected by hand, or turned into a date by Excel. One alone must fit just one row.</summary>
    private static Row? FindRow(TypedLine line, List<Row> rows)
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
}
