using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using PagingSim.Checker.Cases;
using PagingSim.Checker.Diagnosing;
using PagingSim.Cli.Grade.Marking;
using PagingSim.Cli.Grade.Rows;
using PagingSim.Cli.Wording;
using PagingSim.Generator.Model;
using PagingSim.Shell.Text;
using static System.Net.WebUtility;

namespace PagingSim.Cli.Grade.Storing;

/// <summary>Fills <c>Page/index.html</c>. Without its script the page is still whole, and only cannot be sorted or filtered.</summary>
internal sealed partial class IndexPage(ClassTable table, RunRecord record)
{
    // In percent of its cell. The count needs the rest.
    private const int LongestBar = 55;

    private static readonly string[] PartHeadings = ["result", "passed", "course", "judge", "leaks", "causes"];

    private readonly Exam exam = record.Exam;
    private readonly Phrasebook book = record.Book;

    public byte[] Write() => Encoding.UTF8.GetBytes(PageTemplate.Fill(PageTemplate.Read("index.html"), key => key switch
                {
                    "language" => book.Language,
                    "facts" => Facts(),
                    "causes" => Causes(),
                    "steps" => Steps(),
                    "headings" => string.Concat(PartHeadings.Select(Heading)),
                    "only-flagged" => Say("page.only-flagged", table.Flagged.Count),
                    "rows" => string.Concat(table.Rows.Select(TableRow)),
                    _ => Say(key),
                }));

    private static string Bars(int[] counts, int[] totals) =>
        string.Concat(counts.Select((count, part) => Bar(count, totals[part], part + 1)));

    private static string Bar(int count, int total, int part)
    {
        int width = count * LongestBar / Math.Max(1, total);
        return $"<td><span class=\"bar part{part}\" style=\"width:{width}%\"></span> {count}/{total}</td>";
    }

    private static string OutOf(int? count, int? total) =>
        $"<td class=\"count\">{(count is null ? "" : $"{count}/{total}")}</td>";

    private string Say(string key, params object?[] values) => HtmlEncode(book.Say(key, values));

    private string Heading(string name) =>
        $"<th title=\"{Say($"page.{name}.meaning")}\"><button>{Say($"page.{name}")}</button></th>";

    // A later release may have written a cause that this one does not know.
    private string About(string cause) => HtmlEncode(book.Sentences.GetValueOrDefault($"about.{cause}", ""));

    private string Facts()
    {
        List<string> facts = [book.Say("page.submissions", table.Rows.Count(row => row.Id is not null))];
        facts.AddRange(
            Enum.GetValues<Part>().Select(part => $"{book.Say("page.part", part.Name())}: {Standings(part)}")
        );

        // Staff show this page to the class, which must not learn the seed.
        facts.AddRange(
            string.Join(' ', record.Settings(withTheSeed: false).DefaultIfEmpty(book.Say("page.built-in-cases"))),
            book.Say("page.fingerprint", exam.Fingerprint)
        );
        return HtmlEncode(string.Join(" · ", facts));
    }

    private string Standings(Part part) =>
        string.Join(
            ", ",
            table
                .Standings(part)
                .Select(pair => book.Say("page.standing", pair.Value, book.Say(Phrasebook.Key("standing", pair.Key))))
        );

    private string Causes()
    {
        int[] totals = table.Count(mark => mark.Cases is not null);
        var rows = table.Causes.Select(entry =>
            $"<tr><th>{HtmlEncode(entry.Cause)}<small>{About(entry.Cause)}</small></th>{Bars(entry.Counts, totals)}</tr>\n"
        );
        return string.Concat(rows.DefaultIfEmpty($"<tr><td colspan=\"3\">{Say("page.no-bugs")}</td></tr>"));
    }

    private string Steps()
    {
        string Line(Step step)
        {
            int[] passing = table.Count(mark => mark.Steps?.Contains(step.Name) == true);
            string bars = Bars(passing, totals: table.Count(mark => mark.HasExamined(step)));
            return $"<tr><th>{step.Name}<small>{Say($"step.{step.Name}")}</small></th>{bars}</tr>\n";
        }

        return string.Concat(Step.For(new Variant(Part.Flat, exam.HasHeader)).Select(Line));
    }

    private static string Link(string name, string html) =>
        $"<a href=\"{string.Join('/', name.Split('/').Select(Uri.EscapeDataString))}\">{html}</a>";

    private string TableRow(Row row)
    {
        string student = HtmlEncode(SafeText.Escape(row.Student));
        if (row.Id is not null)
        {
            student = Link(FeedbackFile.NameOf(row.Id), student);
        }

        var html = new StringBuilder(row.NeedsALook() ? "<tr class=\"look\">" : "<tr>");
        html.Append(
            CultureInfo.InvariantCulture,
            $"<td class=\"student\">{student}<small>{HtmlEncode(SafeText.Escape(row.Name))}</small></td>"
        );
        html.Append(
            CultureInfo.InvariantCulture,
            $"<td class=\"submission\">{Shown(SafeText.Escape(row.Submission))}</td>"
        );
        html.AppendJoin("", Enum.GetValues<Part>().Select(part => Cells(row, part)));
        html.Append(
            CultureInfo.InvariantCulture,
            $"<td class=\"report\">{(row.Report is { } kind ? Say(Phrasebook.Key("report", kind)) : "")}</td>"
        );
        html.Append("<td class=\"notes\">")
            .AppendJoin("", row.Flags.Select(flag => $"<div class=\"flag\">{Note(flag)}</div>"))
            .AppendJoin("", row.Notes.Where(note => note.IsRoutine).Select(note => $"<div>{Note(note)}</div>"));
        return html.Append("</td></tr>\n").ToString();
    }

    private static string Shown(string text) => HtmlEncode(MoodlesSuffix().Replace(text, ""));

    // A command must stay as it is, to be pasted.
    private string Note(RowNote note)
    {
        string text = Shown((note with { Command = null }).In(book));
        return note is { Command: { } command, IsRoutine: false }
            ? book.Say("remark.with-command", text, $"<code>{HtmlEncode(command)}</code>")
            : text;
    }

    private static string SourceLinks(Row row, Part part)
    {
        if (row.Work is not { } work || row.Parts[(int)part] is not { } version)
        {
            return "";
        }

        string folder = SourceLayout.FolderOf(work, version);
        var shown = version.Result.Mark.Standing == Standing.Ambiguous ? version.Sources : version.Sources.Take(1);
        return string.Concat(
            shown.Select(source =>
                $"<small class=\"source\">{Link(folder + source.Name, HtmlEncode(source.Name))}</small>"
            )
        );
    }

    private string Cells(Row row, Part part)
    {
        var mark = row.Marks[(int)part];
        string result = Phrasebook.Name(mark.Standing);
        string notRun = mark.NotRun > 0 ? $"<small>{Say("page.not-run", mark.NotRun)}</small>" : "";
        var causes = mark.Causes.Select(cause =>
            $"<span class=\"cause\" title=\"{About(cause)}\">{HtmlEncode(cause)}</span>"
        );
        return $"<td class=\"result\"><span class=\"{result}\">{Say(Phrasebook.Key("standing", mark.Standing))}</span>{notRun}{SourceLinks(row, part)}</td>"
            + OutOf(mark.Passed, mark.Cases)
            + OutOf(mark.CoursePassed, exam.CourseFiles(part))
            + OutOf(mark.JudgePassed, exam.CourseFiles(part))
            + $"<td class=\"count\">{mark.Leaks}</td><td>{string.Join(' ', causes)}</td>";
    }

    [GeneratedRegex("_assignsubmission_[a-z]+")]
    private static partial Regex MoodlesSuffix();
}
