using System.Text;
using PagingSim.Cli.Grade.Marking;
using PagingSim.Cli.Wording;
using static System.Net.WebUtility;

namespace PagingSim.Cli.Grade.Writing;

/// <summary>Fills <c>Page/index.html</c>. Without its script the page is still whole, and only cannot be sorted.</summary>
internal static class IndexPage
{
    public static byte[] Write(ClassSummary summary)
    {
        string page = string.Concat(
            PageTemplate
                .Read("index.html")
                .Split(["{{", "}}"], StringSplitOptions.None)
                .Select(
                    (piece, index) =>
                        index % 2 == 0
                            ? piece
                            : piece switch
                            {
                                "facts" => HtmlEncode(
                                    string.Join(
                                        " · ",
                                        [
                                            summary.Size,
                                            .. Enum.GetValues<Part>().Select(summary.Standings),
                                            summary.Settings,
                                        ]
                                    )
                                ),
                                "causes" => Chart(summary),
                                _ => string.Concat(summary.Rows.Select(TableRow)),
                            }
                )
        );
        return Encoding.UTF8.GetBytes(page);
    }

    private static string Chart(ClassSummary summary)
    {
        var causes = summary.Causes;
        int most = causes.SelectMany(entry => entry.Counts).DefaultIfEmpty(1).Max();
        string Bar(int count, int part) =>
            $"<td><span class=\"bar part{part + 1}\" style=\"width:{count * 85 / most}%\"></span> {count}</td>";
        return causes.Count == 0
            ? "<tr><td colspan=\"3\">No program that was checked has a fault.</td></tr>"
            : string.Concat(
                causes.Select(entry => $"<tr><th>{entry.Cause}</th>{string.Concat(entry.Counts.Select(Bar))}</tr>\n")
            );
    }

    private static string TableRow(Row row)
    {
        string link = string.Join('/', StudentFiles.FeedbackName(row.Id).Split('/').Select(Uri.EscapeDataString));
        var cells = GradeSheet
            .Cells(row)
            .Select(cell =>
                cell.Column.Split("_3_")[0] switch
                {
                    "student" => $"<td><a href=\"{link}\">{HtmlEncode(cell.Text)}</a></td>",
                    "result" => $"<td class=\"result\"><span class=\"{cell.Text}\">{cell.Text}</span></td>",
                    "causes" =>
                        $"<td>{string.Join(' ', cell.Text.Split(' ').Select(cause => $"<span class=\"cause\">{cause}</span>"))}</td>",
                    var kind => $"<td class=\"{kind}\">{HtmlEncode(cell.Text)}</td>",
                }
            );
        return $"<tr{(row.NeedsALook ? " class=\"look\"" : "")}>{string.Concat(cells)}</tr>\n";
    }
}
