using System.Text.RegularExpressions;
using PagingSim.Cli.Grade.Intake;
using PagingSim.Cli.Grade.Rows;

namespace PagingSim.Cli.Grade.Storing;

/// <summary>A line of the sheet that has something typed in it.</summary>
/// <param name="Name">Its number and its student, for a message.</param>
/// <param name="Cells">Its cells in the staff's columns.</param>
internal sealed record TypedLine(string Name, string[] Cells)
{
    /// <summary>It does not show its row's results: the sheet was opened before an update, and saved after it.</summary>
    public bool HasOtherResults { get; init; }

    /// <summary>What was typed into our own columns, such as "result_3_1: pass".</summary>
    public List<string> TypedOver { get; init; } = [];
}

/// <summary>Reads all that staff typed into the sheet: in columns of their own, and over our cells.</summary>
internal sealed partial class TypedCells
{
    /// <summary>What is typed over our cells moves to this column, which is then the staff's like any other.</summary>
    public const string TypedOverColumn = "typed_over";

    private readonly Dictionary<string, int> ourColumns = [];
    private readonly List<int> theirColumns = [];
    private readonly HashSet<string> written = [];

    public TypedCells() { }

    /// <param name="path">Where the sheet is, for a message.</param>
    /// <param name="contents">The sheet as it is now.</param>
    /// <param name="columns">The columns that it was written with.</param>
    /// <param name="rows">The rows that it was written from.</param>
    /// <param name="record">What is remembered of writing it.</param>
    public TypedCells(string path, byte[] contents, List<string> columns, List<Row> rows, RunRecord record)
    {
        ChecksumOfTheSheet = Checksum.Of(contents);
        var sheet = SavedTable.Read(path, contents).SelectMany(lines => lines).ToList();
        int top = sheet.FindIndex(cells =>
            IndexOf(cells, GradeSheet.Student) >= 0 && IndexOf(cells, GradeSheet.Submission) >= 0
        );
        if (top < 0)
        {
            Unmatched.Add(
                $"every line, as the columns {GradeSheet.Student} and {GradeSheet.Submission} were not found"
            );
            return;
        }

        // Staff may give a column the name of one of ours, or no name.
        bool IsUsed(int column) => sheet.Skip(top).Any(cells => cells.Cell(column).Trim() != "");
        ourColumns = columns.ToDictionary(name => name, name => IndexOf(sheet[top], name));
        theirColumns =
        [
            .. Enumerable.Range(0, sheet.Max(cells => cells.Length)).Except(ourColumns.Values).Where(IsUsed),
        ];
        written = [.. record.WrittenCells];
        Columns.AddRange(theirColumns.Select(sheet[top].Cell));
        if (sheet.Take(top).Any(cells => cells.Any(cell => cell.Trim() != "")))
        {
            Unmatched.Add("the lines above the headings");
        }

        bool isAsWritten = ChecksumOfTheSheet == record.Checksums.GetValueOrDefault(ResultNames.Sheet);
        Match(sheet.Index().Skip(top + 1), rows, isAsWritten);
        KeepWhatWasTypedOver();
    }

    /// <summary>Null when there is no sheet.</summary>
    public string? ChecksumOfTheSheet { get; }

    /// <summary>In the order of the rows, however the sheet was sorted.</summary>
    public List<(Row Row, TypedLine Line)> Lines { get; private set; } = [];

    public List<string> Columns { get; } = [];

    /// <summary>What was typed, and fits no single row, in words.</summary>
    public List<string> Unmatched { get; } = [];

    /// <summary>Our column of that name, also when it now reads "Student ". Beside our "name", a "Name" is the staff's.</summary>
    private static int IndexOf(string[] header, string name)
    {
        static string Bare(string heading) => string.Concat(heading.Where(char.IsLetterOrDigit));
        int exact = Array.IndexOf(header, name);
        return exact >= 0
            ? exact
            : Array.FindIndex(header, heading => Bare(heading).Equals(Bare(name), StringComparison.OrdinalIgnoreCase));
    }

    // Excel turns a download that is named 06-07 into a date.
    private static bool IsExcelsDate(string column, string ours, string cell) =>
        column.Split('_')[0] is "download" or GradeSheet.Submission
        && MayBeADate().IsMatch(ours)
        && cell.Any(char.IsDigit);

    private void Match(IEnumerable<(int Index, string[] Cells)> lines, List<Row> rows, bool isAsWritten)
    {
        var matcher = new RowMatcher(rows);
        List<(Row? Row, TypedLine Line)> typed = [];
        foreach (var (index, cells) in lines)
        {
            var ours = ourColumns
                .Where(column => column.Value >= 0)
                .ToDictionary(column => column.Key, column => cells.Cell(column.Value));
            var row = matcher.Find(ours[GradeSheet.Student], ours[GradeSheet.Submission]);
            var line = new TypedLine(
                $"line {index + 1} ({ours[GradeSheet.Student]})",
                [.. theirColumns.Select(cells.Cell)]
            );
            line = isAsWritten ? line : Compare(line, ours, row);
            if (line.TypedOver.Count > 0 || line.Cells.Any(cell => cell.Trim() != ""))
            {
                typed.Add((row, line));
            }
        }

        var byRow = typed.ToLookup(item => item.Row, item => item.Line);
        Lines = [.. rows.Where(row => byRow[row].Count() == 1).Select(row => (row, byRow[row].Single()))];
        Unmatched.AddRange(
            typed.Where(item => item.Row is null || byRow[item.Row].Count() > 1).Select(item => item.Line.Name)
        );
    }

    private TypedLine Compare(TypedLine line, Dictionary<string, string> cells, Row? row)
    {
        var ours = row is null ? [] : GradeSheet.CellsOf(row);
        bool Differs(string column, string text) =>
            !RowMatcher.ReadsAs(text, cells[column]) && !IsExcelsDate(column, text, cells[column]);
        var changed = cells.Keys.Where(column => Differs(column, ours.GetValueOrDefault(column, ""))).ToList();
        var checksums = GradeSheet.ChecksumsOf(cells);
        if (written.Contains(checksums.Line))
        {
            return line with
            {
                HasOtherResults = row is not null && changed.Exists(column => GradeSheet.IsAGroundOfAMark(column, row)),
            };
        }

        changed.RemoveAll(column =>
            cells[column].Trim() == "" || (column == GradeSheet.Notes && written.Contains(checksums.Notes))
        );
        return line with { TypedOver = changed.ConvertAll(column => $"{column}: {cells[column]}") };
    }

    private void KeepWhatWasTypedOver()
    {
        if (!Columns.Contains(TypedOverColumn) && Lines.Exists(item => item.Line.TypedOver.Count > 0))
        {
            Columns.Add(TypedOverColumn);
            Lines = Lines.ConvertAll(item => (item.Row, item.Line with { Cells = [.. item.Line.Cells, ""] }));
        }

        int column = Columns.IndexOf(TypedOverColumn);
        foreach (var (_, line) in Lines.Where(item => item.Line.TypedOver.Count > 0))
        {
            line.Cells[column] = string.Join(
                "; ",
                line.TypedOver.Prepend(line.Cells[column]).Where(text => text != "")
            );
        }
    }

    [GeneratedRegex(@"^([-0-9./: ]+|[A-Za-z]{3,9}[- ]?[0-9]{1,4})$")]
    private static partial Regex MayBeADate();
}
