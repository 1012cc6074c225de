using System.Text;
using nietras.SeparatedValues;
using PagingSim.Cli.Grade.Marking;
using PagingSim.Cli.Wording;
using PagingSim.Generator.Model;
using PagingSim.Shell.Text;

namespace PagingSim.Cli.Grade.Storing;

/// <summary>The table of a class as CSV. A released column keeps its place, so a new one goes last.</summary>
internal static class GradeSheet
{
    private const string FormulaStarts = "=+-@＝＋－＠";

    private static readonly (string Name, Func<Row, string> Text)[] Layout =
    [
        ("student", row => SafeText.Escape(row.Student)),
        ("submission", row => SafeText.Escape(row.Submission)),
        .. ForEachPart(
            ("result", mark => Phrasebook.Name(mark.Standing)),
            ("passed", mark => $"{mark.Passed}"),
            ("cases", mark => $"{mark.Cases}"),
            ("course_passed", mark => $"{mark.CoursePassed}"),
            ("leaks", mark => $"{mark.Leaks}"),
            ("causes", mark => string.Join(' ', mark.Causes))
        ),
        ("notes", row => string.Join("; ", row.Notes.Select(note => note.English))),
        .. ForEachPart(
            ("judge_passed", mark => $"{mark.JudgePassed}"),
            ("not_run", mark => $"{mark.NotRun}"),
            ("steps", mark => string.Join(' ', mark.Steps ?? []))
        ),
        ("report", row => row.Report is { } kind ? Phrasebook.Name(kind) : ""),
        ("name", row => SafeText.Escape(row.Name)),
    ];

    public static IEnumerable<string> Columns => Layout.Select(column => column.Name);

    public static byte[] Write(IEnumerable<Row> rows) =>
        Write(rows.Select(row => Layout.Select(column => (column.Name, column.Text(row)))));

    /// <summary>With a byte-order mark, or Korean Excel would read it as CP949.</summary>
    public static byte[] Write(IEnumerable<IEnumerable<(string Column, string Text)>> rows)
    {
        using var text = new StringWriter { NewLine = "\r\n" };
        using (var writer = Sep.New(',').Writer(options => options with { Escape = true }).To(text, leaveOpen: true))
        {
            foreach (var cells in rows)
            {
                using var line = writer.NewRow();
                foreach (var (column, cell) in cells)
                {
                    bool isLikeAFormula = cell.TrimStart() is [var first, ..] && FormulaStarts.Contains(first);
                    line[column].Set(isLikeAFormula ? $"'{cell}" : cell);
                }
            }
        }

        return [.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(text.ToString())];
    }

    private static IEnumerable<(string, Func<Row, string>)> ForEachPart(
        params (string Name, Func<Mark, string> Text)[] columns
    )
    {
        foreach (var part in Enum.GetValues<Part>())
        {
            foreach (var (name, text) in columns)
            {
                yield return ($"{name}_{part.Name().Replace('-', '_')}", row => text(row.Marks[(int)part]));
            }
        }
    }
}
