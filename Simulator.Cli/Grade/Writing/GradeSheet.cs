using System.Text;
using nietras.SeparatedValues;
using PagingSim.Cli.Grade.Marking;
using PagingSim.Cli.Wording;
using PagingSim.Generator.Model;
using PagingSim.Shell.Text;

namespace PagingSim.Cli.Grade.Writing;

/// <summary>The table of a class, and that table as CSV.</summary>
internal static class GradeSheet
{
    private const string FormulaStarts = "=+-@＝＋－＠";

    public static IEnumerable<(string Column, string Text)> Cells(Row row) =>
        [
            ("student", SafeText.Escape(row.Student)),
            ("submission", SafeText.Escape(row.Submission)),
            .. Enum.GetValues<Part>()
                .SelectMany(part =>
                    Cells(row.Marks[(int)part])
                        .Select(cell => ($"{cell.Column}_{part.Name().Replace('-', '_')}", cell.Text))
                ),
            ("notes", row.Notes),
        ];

    /// <summary>With a byte-order mark, or Korean Excel would read it as CP949.</summary>
    public static byte[] Write(IEnumerable<Row> rows)
    {
        using var text = new StringWriter { NewLine = "\r\n" };
        using (var writer = Sep.New(',').Writer(options => options with { Escape = true }).To(text, leaveOpen: true))
        {
            foreach (var row in rows)
            {
                using var line = writer.NewRow();
                foreach (var (column, cell) in Cells(row))
                {
                    line[column]
                        .Set(cell.TrimStart() is [var first, ..] && FormulaStarts.Contains(first) ? $"'{cell}" : cell);
                }
            }
        }

        return [.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(text.ToString())];
    }

    private static (string Column, string Text)[] Cells(Mark mark) =>
        [
            ("result", Phrasebook.Name(mark.Standing)),
            ("passed", $"{mark.Passed}"),
            ("cases", $"{mark.Cases}"),
            ("course_passed", $"{mark.CoursePassed}"),
            ("leaks", $"{mark.Leaks}"),
            ("causes", string.Join(' ', mark.Causes)),
        ];
}
