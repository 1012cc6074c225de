using System.Text.RegularExpressions;
using nietras.SeparatedValues;
using PagingSim.Shell.Errors;
using PagingSim.Shell.Files;

namespace PagingSim.Cli.Grade.Intake;

/// <summary>Reads a list of students as Excel, Moodle or Canvas saves it, in Korean or in English.</summary>
internal sealed partial class RosterReader
{
    private static readonly char[] Separators = [',', ';', '\t', '|'];

    // Without spaces and marks, in lower case, and the surest first. Canvas's own "ID" gives way to its "SIS User ID".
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

    private RosterReader(string text, char separator)
    {
        rows = [];
        using var reader = Sep.New(separator)
            .Reader(options => options with { HasHeader = false, Unescape = true, DisableColCountCheck = true })
            .FromText(text);
        foreach (var row in reader)
        {
            rows.Add(Array.ConvertAll(row[..].ToStringsArray(), cell => cell.Trim()));
        }
    }

    private int Width => rows.Select(row => row.Length).DefaultIfEmpty().Max();

    /// <exception cref="UserError">It is no CSV, or has no column of student numbers.</exception>
    public static Roster Read(string path) => Parse(path, InputFile.Read(path));

    public static Roster Parse(string path, byte[] contents)
    {
        string text = SavedText.Decode(contents);
        if (contents is [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, ..] || text.TrimStart().StartsWith('<'))
        {
            throw new UserError(
                $"{path}: this is a workbook; in Excel, choose File > Save As > CSV UTF-8, and give that file"
            );
        }

        // The right separator is the one that splits the most cells off.
        var table = Separators
            .Select(separator => new RosterReader(text, separator))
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

    private static string Cell(string[] row, int column) => row.ElementAtOrDefault(column) ?? "";

    // A footer has words, or a short count.
    private static bool LooksNumeric(string cell) =>
        NumberIn(cell) is not null || (cell.Count(char.IsDigit) >= 4 && cell.Count(char.IsLetter) <= 1);

    private static string Heading(string cell) =>
        string.Concat(cell.Split('(')[0].Where(char.IsLetterOrDigit)).ToLowerInvariant();

    /// <summary>Takes off what spreadsheets put round a number: quotes, a formula, separators of thousands, decimals.</summary>
    private static string? NumberIn(string cell)
    {
        string plain = ZeroDecimals().Replace(cell.Trim('=', '"', '\'', ' '), "");
        plain = Grouped().IsMatch(plain) ? string.Concat(plain.Where(char.IsDigit)) : plain;
        string ascii = string.Concat(
            plain.Select(letter => char.IsDigit(letter) ? (char)('0' + char.GetNumericValue(letter)) : letter)
        );
        return StudentNumbers.IsOne(ascii) ? ascii : null;
    }

    private Roster ToRoster()
    {
        var (header, column) = FindByHeading() ?? FindByContents();
        Func<string[], string> nameIn = header < 0 ? GuessName(column) : NameUnder(rows[header], column);
        Dictionary<string, string> names = [];
        foreach (var (index, row) in rows.Index().Skip(header + 1))
        {
            string cell = Cell(row, column);
            if (NumberIn(cell) is { } number)
            {
                names.TryAdd(number, nameIn(row));
            }
            else if (LooksNumeric(cell) || IsAStudentWithABadNumber(index, column, nameIn(row)))
            {
                // A student must not go missing silently.
                throw new UserError(
                    $"row {index + 1}: found \"{cell}\"; allowed: a student number of 6 to 10 digits (in Excel, format the column as text)"
                );
            }
        }

        return names.Count > 0 ? new Roster(names) : throw NoColumn();
    }

    // Such as #N/A beside a name. A repeated header or a footer is no student.
    private bool IsAStudentWithABadNumber(int index, int column, string name)
    {
        string cell = Cell(rows[index], column);
        bool isFooter = !rows.Skip(index).Any(row => NumberIn(Cell(row, column)) is not null);
        return cell != "" && name.Any(char.IsLetter) && !isFooter && !NumberHeadings.Contains(Heading(cell));
    }

    private static UserError NoColumn() =>
        new("found no column of student numbers (6 to 10 digits); head that column 학번 or \"Student number\"");

    private (int Header, int Column)? FindByHeading()
    {
        var headed =
            from row in rows.Index()
            from cell in row.Item.Index()
            let rank = Array.IndexOf(NumberHeadings, Heading(cell.Item))
            where rank >= 0 && rows.Skip(row.Index + 1).Any(below => LooksNumeric(Cell(below, cell.Index)))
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
                $"columns {which} could both be student numbers; head the right one 학번 or \"Student number\"";
            throw columns.Count == 0 ? NoColumn() : new UserError(doubt);
        }

        int first = rows.FindIndex(row => NumberIn(Cell(row, column)) is not null);
        return (rows[..first].FindLastIndex(row => Cell(row, column) != ""), column);
    }

    private bool HoldsStudentNumbers(int column)
    {
        var cells = rows.Select(row => Cell(row, column)).Where(cell => cell != "").ToList();
        var numbers = cells.Select(NumberIn).OfType<string>().ToList();
        return numbers.Count > 0
            && numbers.Count * 2 >= cells.Count - 1
            && !numbers.TrueForAll(StudentNumbers.ReadsAsADate)
            && !cells.Exists(OtherNumber().IsMatch);
    }

    private static Func<string[], string> NameUnder(string[] header, int numberColumn)
    {
        var headings = header.Select((cell, column) => column == numberColumn ? "" : Heading(cell)).ToList();
        int Find(params string[] names) =>
            names.Select(name => headings.IndexOf(name)).FirstOrDefault(column => column >= 0, -1);

        // Moodle gives a name in two columns.
        var (first, last) = (Find("firstname"), Find("lastname", "surname"));
        if (first >= 0 && last >= 0)
        {
            return row => $"{Cell(row, first)} {Cell(row, last)}".Trim();
        }

        return row => Cell(row, Find("성")) + Cell(row, Find(NameHeadings));
    }

    /// <summary>Without a header, the names are in the only other column that has words.</summary>
    private Func<string[], string> GuessName(int numberColumn)
    {
        var students = rows.FindAll(row => NumberIn(Cell(row, numberColumn)) is not null);
        var worded = Enumerable
            .Range(0, Width)
            .Where(column => students.Exists(row => Cell(row, column).Any(char.IsLetter)))
            .ToList();
        return row => worded is [var only] ? Cell(row, only) : "";
    }

    [GeneratedRegex(@"[.,]0{1,2}$")]
    private static partial Regex ZeroDecimals();

    [GeneratedRegex(@"^\d{1,3}([,.'\s]\d{3})+$")]
    private static partial Regex Grouped();

    [GeneratedRegex(@"\b(phone|mobile|birth)|전화|연락처|휴대폰|생년", RegexOptions.IgnoreCase)]
    private static partial Regex OtherNumber();
}
