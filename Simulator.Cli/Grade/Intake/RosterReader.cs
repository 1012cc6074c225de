using System.Globalization;
using PagingSim.Shell.Errors;
using PagingSim.Shell.Files;
using static PagingSim.Cli.Grade.Intake.RosterCells;

namespace PagingSim.Cli.Grade.Intake;

/// <summary>Reads a list of students as Excel, Moodle or Canvas saves it. A row that may be a student's is read or refused, and never skipped.</summary>
internal sealed class RosterReader
{
    // The surest first.
    private static readonly string[] NumberHeadings =
    [
        "학번",
        "studentnumber",
        "studentid",
        "studentno",
        "idnumber",
        "id번호",
        "sisuserid",
        "sisloginid",
        "학생번호",
        "username",
        "아이디",
        "student",
        "id",
    ];

    private static readonly string[] NameHeadings =
    [
        "성명",
        "fullname",
        "name",
        "studentname",
        "학생명",
        "학생이름",
        "이름",
        "student",
    ];

    private readonly List<string[]> rows;

    private RosterReader(string text, char separator) =>
        rows = SavedTable.Read(text, separator).ConvertAll(row => Array.ConvertAll(row, cell => cell.Trim()));

    private int Width => rows.Select(row => row.Length).DefaultIfEmpty().Max();

    /// <exception cref="UserError">It is not a CSV, or has no column of student numbers.</exception>
    public static Roster Read(string path) => Parse(path, InputFile.Read(path));

    public static Roster Parse(string path, byte[] contents)
    {
        bool isMarkup = SavedText.Decode(contents).TrimStart().StartsWith('<');
        if (contents is [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, ..] || isMarkup)
        {
            throw new UserError(
                $"{path}: this is a workbook; in Excel, choose File > Save As > CSV UTF-8, and give that file"
            );
        }

        // The right separator is the one that splits the most cells off.
        string text = SavedText.DecodeCleanly(path, contents);
        var table = SavedTable
            .Separators.Select(separator => new RosterReader(text, separator))
            .MaxBy(reader => reader.rows.Sum(row => row.Length));
        try
        {
            return table?.ToRoster() ?? Roster.None;
        }
        catch (UserError error)
        {
            throw new UserError(path, error.Problem);
        }
    }

    private static UserError BadNumber(int index, string cell)
    {
        string found = cell == "" ? "a name with no number" : $"\"{cell}\"";
        return new UserError(
            $"row {index + 1}: found {found}; allowed: a student number of 6 to 10 digits (in Excel, format the column as text)"
        );
    }

    private Roster ToRoster()
    {
        HideCanvasIds();
        var (header, column) = FindByHeading() ?? FindByContents();
        Dictionary<string, (string Name, int Row)> students = [];
        foreach (var block in FindBlocks(header, column))
        {
            foreach (var (index, number, name) in ReadBlock(header, block))
            {
                if (!students.TryGetValue(number, out var first) || first.Name == "")
                {
                    students[number] = (name, index + 1);
                }
                else if (name != "" && name != first.Name)
                {
                    throw new UserError(
                        $"row {index + 1}: {number} is listed for {name}, and in row {first.Row} for {first.Name}; correct one of them"
                    );
                }
            }
        }

        return students.Count > 0
            ? new Roster(students.ToDictionary(student => student.Key, student => student.Value.Name))
            : throw NoColumn();
    }

    // Canvas's column ID is its own id of the user, also where the column of student numbers is empty.
    private void HideCanvasIds()
    {
        foreach (var headings in rows.ConvertAll(row => row.Select(Heading).ToList()))
        {
            int id = headings.IndexOf("id");
            bool isCanvas =
                headings.Exists(heading => heading is "sisuserid" or "sisloginid")
                || (headings.Contains("student") && headings.Contains("section"));
            if (id >= 0 && isCanvas)
            {
                rows.FindAll(row => id < row.Length).ForEach(row => row[id] = "");
            }
        }
    }

    /// <summary>A list may be printed in two blocks side by side, each under the same headings.</summary>
    private List<Block> FindBlocks(int header, int column)
    {
        string[] headings = header < 0 ? [] : Array.ConvertAll(rows[header], Heading);
        var others = Enumerable.Range(0, Width).Where(other => other != column && HoldsStudentNumbers(other)).ToList();
        if (others.FindIndex(other => headings.Cell(other) == "") is >= 0 and int unheaded)
        {
            throw new UserError(
                $"row {header + 1}: column {others[unheaded] + 1} has no heading, and could be student numbers too; give it a heading, or remove it"
            );
        }

        var nameColumns = FindNameColumns(headings, column);
        bool RepeatsTheHeadings(int shift) =>
            nameColumns.Append(column).All(first => headings.Cell(first + shift) == headings.Cell(first));
        var starts = Enumerable
            .Range(column, Width - column)
            .Where(other =>
                other == column || (headings.Cell(column) != "" && headings.Cell(other) == headings[column])
            );
        return
        [
            .. starts.Select(start => new Block(
                start,
                RepeatsTheHeadings(start - column) ? nameColumns.ConvertAll(name => name + start - column) : []
            )),
        ];
    }

    private IEnumerable<(int Index, string Number, string Name)> ReadBlock(int header, Block block)
    {
        List<long> above = [];
        foreach (var (index, row) in rows.Index().Skip(header + 1))
        {
            string cell = row.Cell(block.NumberColumn);
            string name = NameIn(row, block.NameColumns);
            bool saysTotal = row.Any(SaysTotal);
            if (NumberIn(cell) is { } number)
            {
                long value = long.Parse(number, CultureInfo.InvariantCulture);
                bool isASum =
                    (above.Count > 1 && value == above.Sum()) || (saysTotal && (name == "" || SaysTotal(name)));
                if (!isASum)
                {
                    above.Add(value);
                    yield return (index, number, name);
                }

                continue;
            }

            // Where the names' column is not known, any words may be a name.
            bool hasAName =
                block.NameColumns.Count > 0
                    ? name.Any(char.IsLetter)
                    : row.Any(other => other != cell && other.Any(char.IsLetter));
            bool isNoStudent = saysTotal || IsALabel(cell) || IsALabel(name) || NumberHeadings.Contains(Heading(cell));
            if (!isNoStudent && (hasAName || LooksNumeric(cell)))
            {
                throw BadNumber(index, cell);
            }
        }
    }

    // A Korean family name takes no space after it.
    private static string NameIn(string[] row, List<int> columns)
    {
        var pieces = columns.ConvertAll(row.Cell);
        return string.Join(pieces.Exists(piece => piece.Any(char.IsAsciiLetter)) ? " " : "", pieces).Trim();
    }

    private static UserError NoColumn() =>
        new(
            "found no column of student numbers (6 to 10 digits that are not all dates); give that column the heading 학번 or \"Student number\""
        );

    private (int Header, int Column)? FindByHeading()
    {
        var headed =
            from row in rows.Index()
            from cell in row.Item.Index()
            let rank = Array.IndexOf(NumberHeadings, Heading(cell.Item))
            where rank >= 0 && rows.Skip(row.Index + 1).Any(below => LooksNumeric(below.Cell(cell.Index)))
            orderby rank, row.Index
            select ((int, int)?)(row.Index, cell.Index);
        return headed.FirstOrDefault();
    }

    /// <summary>Without a known heading, there must be just one column that could hold the numbers.</summary>
    private (int Header, int Column) FindByContents()
    {
        var columns = Enumerable.Range(0, Width).Where(HoldsStudentNumbers).ToList();
        if (columns is not [var column])
        {
            string which = string.Join(" and ", columns.Select(index => index + 1));
            string doubt =
                $"columns {which} could both be student numbers; give the right one the heading 학번 or \"Student number\"";
            throw columns.Count == 0 ? NoColumn() : new UserError(doubt);
        }

        int first = rows.FindIndex(row => NumberIn(row.Cell(column)) is not null);
        return (rows[..first].FindLastIndex(row => row.Cell(column) != ""), column);
    }

    private bool HoldsStudentNumbers(int column)
    {
        var cells = rows.Select(row => row.Cell(column)).Where(cell => cell != "").ToList();
        var numbers = cells.Select(NumberIn).OfType<string>().ToList();
        return numbers.Count > 0
            && numbers.Count * 2 >= cells.Count - 1
            && !numbers.TrueForAll(StudentNumbers.ReadsAsADate)
            && !cells.Exists(NamesAnotherNumber);
    }

    private List<int> FindNameColumns(string[] headings, int numberColumn)
    {
        int Find(params string[] names) =>
            names
                .Select(name => Array.IndexOf(headings, name))
                .FirstOrDefault(column => column >= 0 && column != numberColumn, -1);

        // Moodle gives a name in two columns.
        List<int> english = [Find("firstname"), Find("lastname", "surname")];
        var headed = english.Contains(-1) ? [Find("성"), Find(NameHeadings)] : english;
        headed.RemoveAll(column => column < 0);
        if (headings.Length > 0)
        {
            return headed;
        }

        // Without a header, the names are in the only other column that has words.
        var students = rows.FindAll(row => NumberIn(row.Cell(numberColumn)) is not null);
        var worded = Enumerable
            .Range(0, Width)
            .Where(column => students.Exists(row => row.Cell(column).Any(char.IsLetter)));
        return worded.ToList() is [var only] ? [only] : [];
    }

    private sealed record Block(int NumberColumn, List<int> NameColumns);
}
