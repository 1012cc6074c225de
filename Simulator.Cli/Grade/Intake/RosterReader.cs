using PagingSim.Shell.Errors;
using PagingSim.Shell.Files;
using static PagingSim.Cli.Grade.Intake.RosterCells;

namespace PagingSim.Cli.Grade.Intake;

/// <summary>Reads a list of students as Excel, Moodle or Canvas saves it. A row that may be a student's is read or refused, and never skipped.</summary>
internal static class RosterReader
{
    private const string Advice =
        "put the headings 학번 and 이름, or \"Student number\" and \"Name\", above two columns, and save it as .xlsx or CSV";

    // The surest first. Canvas's column ID is its own id of the user, so that heading counts only elsewhere.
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

    // A name is in one column, or in two with the family name first.
    private static readonly string[][] NameHeadings =
    [
        ["성명"],
        ["fullname"],
        ["studentname"],
        ["학생명"],
        ["학생이름"],
        ["lastname", "firstname"],
        ["surname", "firstname"],
        ["familyname", "givenname"],
        ["last", "first"],
        ["성", "이름"],
        ["name"],
        ["이름"],
        ["student"],
    ];

    /// <exception cref="UserError">Its students cannot all be read.</exception>
    public static Roster Read(string path) => Parse(path, InputFile.Read(path));

    public static Roster Parse(string path, byte[] contents)
    {
        Dictionary<string, string> names = [];
        foreach (var sheet in SavedTable.Read(path, contents))
        {
            var rows = sheet.ConvertAll(row => Array.ConvertAll(row, cell => cell.Trim()));
            if (rows.Exists(row => row.Any(LooksNumeric)))
            {
                AddStudents(path, rows, FindHeadings(path, rows) ?? FindPlainList(path, rows), names);
            }
        }

        return names.Count > 0 ? new Roster(names) : throw NoColumns(path);
    }

    private static void AddStudents(string path, List<string[]> rows, Layout layout, Dictionary<string, string> names)
    {
        foreach (var (index, row) in rows.Index().Skip(layout.FirstRow))
        {
            string cell = row.Cell(layout.Number);
            string name = NameIn(row, layout.Name);
            bool isEmpty = name == "" && !LooksNumeric(cell);
            bool isALabel = IsALabel(cell) || IsALabel(name) || (name == "" && row.Any(IsALabel));
            if (isEmpty || isALabel || NumberHeadings.Contains(Heading(cell)))
            {
                continue;
            }

            string where = $"{path}: row {index + 1}";
            string found = cell == "" ? "a name with no number" : $"\"{cell}\"";
            string number = NumberIn(cell)
                ?? throw new UserError(
                    $"{where}: found {found}; allowed: a student number of 6 to 10 digits (in Excel, format the column as text)"
                );
            if (name == "" && layout.Name.Count > 0)
            {
                throw new UserError($"{where}: found {number} with no name; add the name, or delete the row");
            }

            if (!names.TryAdd(number, name) && names[number] != name)
            {
                throw new UserError(
                    $"{where}: {number} is listed for {name}, and earlier for {names[number]}; correct one of them"
                );
            }
        }
    }

    private static Layout? FindHeadings(string path, List<string[]> rows)
    {
        int lastNumbers = rows.FindLastIndex(row => row.Any(LooksNumeric));
        foreach (var (index, row) in rows[..lastNumbers].Index())
        {
            var headings = row.Select(Heading).ToList();
            bool isCanvas =
                headings.Contains("sisuserid")
                || headings.Contains("sisloginid")
                || (headings.Contains("student") && headings.Contains("section"));
            var columns = NumberHeadings
                .Where(heading => heading != "id" || !isCanvas)
                .Select(heading => headings.IndexOf(heading));
            int number = columns.FirstOrDefault(
                column => column >= 0 && rows.Skip(index + 1).Any(below => LooksNumeric(below.Cell(column))),
                -1
            );
            if (number >= 0)
            {
                var layout = new Layout(index + 1, number, FindNameColumns(headings, number));
                RequireOneList(path, rows, headings, layout);
                return layout;
            }
        }

        return null;
    }

    private static List<int> FindNameColumns(List<string> headings, int numberColumn) =>
        NameHeadings
            .Select(names => names.Select(name => headings.IndexOf(name)).ToList())
            .FirstOrDefault(columns => !columns.Contains(-1) && !columns.Contains(numberColumn), []);

    private static void RequireOneList(string path, List<string[]> rows, List<string> headings, Layout layout)
    {
        var others = rows.Skip(layout.FirstRow)
            .SelectMany(row => row.Index())
            .Where(cell => cell.Index != layout.Number)
            .ToList();
        bool MayBeASecondList(int column) =>
            headings.ElementAtOrDefault(column) is null or "" || headings[column] == headings[layout.Number];
        if (others.Exists(cell => MayBeASecondList(cell.Index) && NumberIn(cell.Item) is not null))
        {
            throw new UserError(
                $"{path}: found student numbers in two columns; put all students into one list, or give the other column a heading of its own"
            );
        }

        if (layout.Name.Count == 0 && others.Exists(cell => cell.Item.Any(char.IsLetter)))
        {
            throw new UserError(
                $"{path}: found no column of names; give it the heading 이름 or \"Name\", or keep only the column of numbers"
            );
        }
    }

    /// <summary>Without headings, the only columns must be one of numbers and perhaps one of names. A title may stand above them.</summary>
    private static Layout FindPlainList(string path, List<string[]> rows)
    {
        int first = rows.FindIndex(row => row.Any(LooksNumeric));
        var columns = rows.Skip(first)
            .SelectMany(row => row.Index())
            .Where(cell => cell.Item != "")
            .Select(cell => cell.Index)
            .Distinct()
            .ToList();
        var numbered = columns.FindAll(column => LooksNumeric(rows[first].Cell(column)));
        bool hasOtherHeadings = rows[..first].Exists(row => row.Count(cell => cell != "") > 1);
        return numbered is [int number] && columns.Count <= 2 && !hasOtherHeadings
            ? new Layout(first, number, [.. columns.Except(numbered)])
            : throw NoColumns(path);
    }

    // Such as 박지호, but Ann Lee.
    private static string NameIn(string[] row, List<int> columns)
    {
        var pieces = columns.ConvertAll(row.Cell);
        return pieces.Exists(piece => piece.Any(char.IsAsciiLetter))
            ? string.Join(' ', Enumerable.Reverse(pieces)).Trim()
            : string.Concat(pieces);
    }

    private static UserError NoColumns(string path) => new($"{path}: found no column of student numbers; {Advice}");

    /// <summary>Where the students are: the first of their rows, and their columns.</summary>
    private sealed record Layout(int FirstRow, int Number, List<int> Name);
}
