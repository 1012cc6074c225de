using System.Text;
using nietras.SeparatedValues;
using PagingSim.Cli.Grade.Checking;
using PagingSim.Cli.Grade.Intake;
using PagingSim.Cli.Grade.Rows;
using PagingSim.Cli.Wording;
using PagingSim.Generator.Model;
using PagingSim.Shell.Text;

namespace PagingSim.Cli.Grade.Storing;

/// <summary>The table of a class as CSV. A released column keeps its place, so a new one goes last.</summary>
internal static class GradeSheet
{
    public const string Student = "student";
    public const string Submission = "submission";
    public const string Notes = "notes";

    private const string FormulaStarts = "=+-@＝＋－＠";

    private static readonly (string Name, Func<Row, string> Text)[] Layout =
    [
        (Student, row => SafeText.Escape(row.Student)),
        (Submission, row => SafeText.Escape(row.Submission)),
        .. ForEachPart(
            ("result", score => Phrasebook.Name(score.Standing)),
            ("passed", score => $"{score.Passed}"),
            ("cases", score => $"{score.Cases}"),
            ("course_passed", score => $"{score.CoursePassed}"),
            ("leaks", score => $"{score.Leaks}"),
            ("causes", score => string.Join(' ', score.Causes))
        ),
        (Notes, row => string.Join("; ", row.Notes.Select(note => note.In(Phrasebook.English)))),
        .. ForEachPart(
            ("judge_passed", score => $"{score.JudgePassed}"),
            ("not_run", score => $"{score.NotRun}"),
            ("steps", score => string.Join(' ', score.Steps ?? []))
        ),
        ("report", row => row.Report is { } kind ? Phrasebook.Name(kind) : ""),
        ("name", row => SafeText.Escape(row.Name)),
        .. Enum.GetValues<Part>().Select(DownloadColumn),
        ("download_report", row => SafeText.Escape(row.Work?.Report?.Download ?? "")),
    ];

    public static IEnumerable<string> Columns => Layout.Select(column => column.Name);

    public static Dictionary<string, string> CellsOf(Row row) =>
        Layout.ToDictionary(column => column.Name, column => column.Text(row));

    /// <summary>Whether a person reads this cell before giving a mark. A pass of more cases is the same pass.</summary>
    public static bool IsAGroundOfAMark(string column, Row row)
    {
        var failed = Enum.GetValues<Part>().Where(part => row.Scores[(int)part].Standing != Standing.Pass);
        return column.Split('_')[0] is "result" or "leaks" or "report" or "download"
            || failed.Any(part => column == NameOf("passed", part));
    }

    /// <summary>By these a later run knows a line, and its notes, as ours: notes have commands, which differ from run to run.</summary>
    public static (string Line, string Notes) ChecksumsOf(Dictionary<string, string> cells)
    {
        string AsSaved(string column) => KoreanText.AsSavedInCp949(Bare(cells.GetValueOrDefault(column, "")));
        return (Checksum.Of(Columns.Select(AsSaved)), Checksum.Of([AsSaved(Notes)]));
    }

    /// <summary>What stays of a cell however it is saved: Excel may write 0209900001 as 209900001 or 209,900,001.</summary>
    public static string Bare(string cell) => (RosterCells.NumberIn(cell) ?? cell).Trim().TrimStart('\'', '0');

    /// <summary>Keeps a student's text from becoming a formula.</summary>
    public static string AsText(string cell) =>
        cell.TrimStart() is [var first, ..] && FormulaStarts.Contains(first) ? $"'{cell}" : cell;

    /// <summary>The staff's own cells come last, as they typed them: a penalty of -5 stays a number.</summary>
    public static byte[] Write(IEnumerable<Row> rows, TypedMarks marks) =>
        Write([
            Columns.Concat(marks.Columns),
            .. rows.Select(row => Layout.Select(column => AsText(column.Text(row))).Concat(marks.CellsOf(row))),
        ]);

    /// <summary>With a byte-order mark, or Korean Excel would read it as CP949.</summary>
    public static byte[] Write(IEnumerable<IEnumerable<string>> lines)
    {
        using var text = new StringWriter { NewLine = "\r\n" };
        var format = Sep.New(',').Writer(options => options with { Escape = true, WriteHeader = false });
        using (var writer = format.To(text, leaveOpen: true))
        {
            foreach (var cells in lines)
            {
                using var line = writer.NewRow();
                foreach (var (column, cell) in cells.Index())
                {
                    line[column].Set(cell);
                }
            }
        }

        return [.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(text.ToString())];
    }

    private static string NameOf(string column, Part part) => $"{column}_{part.Name().Replace('-', '_')}";

    private static (string, Func<Row, string>) DownloadColumn(Part part) =>
        (NameOf("download", part), row => SafeText.Escape(row.Parts[(int)part]?.Download ?? ""));

    private static IEnumerable<(string, Func<Row, string>)> ForEachPart(
        params (string Name, Func<Score, string> Text)[] columns
    )
    {
        foreach (var part in Enum.GetValues<Part>())
        {
            foreach (var (name, text) in columns)
            {
                yield return (NameOf(name, part), row => text(row.Scores[(int)part]));
            }
        }
    }
}
