using System.Text;
using System.Text.RegularExpressions;
using PagingSim.Checker.Cases;
using PagingSim.Checker.Diagnosing;
using PagingSim.Cli.Grade.Checking;
using PagingSim.Cli.Grade.Intake;
using PagingSim.Cli.Grade.Rows;
using PagingSim.Cli.Wording;
using PagingSim.Generator.Model;
using PagingSim.Shell.Text;
using static System.Net.WebUtility;

namespace PagingSim.Cli.Grade.Storing;

/// <summary>Fills <c>Page/index.html</c>. Without its script the page is still whole, and only cannot be sorted or filtered.</summary>
internal sealed partial class IndexPage(ClassTable table, RunRecord record)
{
    private static readonly string[] PartHeadings = ["result", "passed", "course", "judge", "leaks", "causes"];

    private readonly Exam exam = record.Exam;
    private readonly Phrasebook book = record.Book;
    private readonly Submission? firstUpload = record
        .Histories.SelectMany(history => history.Submissions)
        .MinBy(upload => upload.Turn);

    // All the bars of the page have one scale: the programs that ran.
    private readonly int[] programs = table.Count(score => score.Cases is not null);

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

    /// <summary>A cell for each part, whose bar has a segment for each kind of score. The first is counted beside it.</summary>
    private string Bars(params (string Kind, int[] Counts)[] segments)
    {
        string Segment(string kind, int count) =>
            $"<i class=\"{kind}\" title=\"{count}\" style=\"width:{100 * count / Math.Max(1, programs.Max())}%\"></i>";
        string Cell(int total, int part)
        {
            string bar = string.Concat(segments.Select(segment => Segment(segment.Kind, segment.Counts[part])));
            return $"<td><span class=\"bar part{part + 1}\">{bar}</span> {segments[0].Counts[part]}/{total}</td>";
        }

        return string.Concat(programs.Select(Cell));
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
        var rows = table.Causes.Select(entry =>
            $"<tr><th>{HtmlEncode(entry.Cause)}<small>{About(entry.Cause)}</small></th>{Bars(("counted", entry.Counts))}</tr>\n"
        );
        return string.Concat(rows.DefaultIfEmpty($"<tr><td colspan=\"3\">{Say("page.no-bugs")}</td></tr>"));
    }

    private string Steps()
    {
        string Line(Step step)
        {
            bool Passes(Score score) => score.Steps?.Contains(step.Name) == true;
            bool Fails(Score score) => score.FailedSteps?.Contains(step.Name) == true;
            string bars = Bars(
                ("counted", table.Count(Passes)),
                ("failed", table.Count(Fails)),
                ("unexamined", table.Count(score => score.Cases is not null && !Passes(score) && !Fails(score)))
            );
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

        string[] pieces =
        [
            row.NeedsALook() ? "<tr class=\"look\">" : "<tr>",
            $"<td class=\"student\">{student}<small>{HtmlEncode(SafeText.Escape(row.Name))}</small></td>",
            $"<td class=\"submission\">{Shown(SafeText.Escape(row.Submission))}</td>",
            .. Enum.GetValues<Part>().Select(part => Cells(row, part)),
            $"<td class=\"report\">{ReportOf(row)}</td><td class=\"notes\">",
            .. row.Flags.Select(flag => $"<div class=\"flag\">{Note(flag)}</div>"),
            .. row.Notes.Where(note => note.IsRoutine).Select(note => $"<div>{Note(note)}</div>"),
            "</td></tr>\n",
        ];
        return string.Concat(pieces);
    }

    private string ReportOf(Row row)
    {
        string Kind(ReportKind? kind) => kind is null ? "" : book.Say(Phrasebook.Key("report", kind));
        string? download = row.Work?.Report?.Download;
        var before = row.Work?.Reports.FindLast(report => report.Download == firstUpload?.Download);
        return HtmlEncode(Kind(row.Report)) + Lateness(download, Kind(before?.Kind ?? ReportKind.Missing));
    }

    private string Lateness(string? download, string before) =>
        download is null || download == firstUpload?.Download
            ? ""
            : $"<small class=\"late\"><b>{HtmlEncode(SafeText.Escape(download))}</b>{Say("page.before", before)}</small>";

    private static string Shown(string text) => HtmlEncode(MoodlesSuffix().Replace(text, ""));

    // A command must stay as it is, to be pasted.
    private string Note(RowNote note)
    {
        string text = Shown(note.Say(book));
        return note is { Command: { } command, IsRoutine: false }
            ? book.Say("remark.with-command", text, $"<code>{HtmlEncode(command)}</code>")
            : text;
    }

    private string OriginOf(Row row, Part part)
    {
        if (row.Work is not { } work || row.Parts[(int)part] is not { } version)
        {
            return "";
        }

        var before = work.VersionsOf(part).FindLast(other => other.Download == firstUpload?.Download);
        string was = (before?.Result.Score ?? new Score(Standing.Missing)).Say(book);
        var links = StoredProgram
            .Of(work, version)
            .Select(program => Link(program.Path, HtmlEncode(program.Sources[0].Name)));
        return string.Concat(links.Select(link => $"<small class=\"source\">{link}</small>"))
            + Lateness(version.Download, was);
    }

    private string Cells(Row row, Part part)
    {
        var score = row.Scores[(int)part];
        string result = Phrasebook.Name(score.Standing);
        string notRun = score.NotRun > 0 ? $"<small>{Say("page.not-run", score.NotRun)}</small>" : "";
        var causes = score.Causes.Select(cause =>
            $"<span class=\"cause\" title=\"{About(cause)}\">{HtmlEncode(cause)}</span>"
        );
        return $"<td class=\"result\"><span class=\"{result}\">{Say(Phrasebook.Key("standing", score.Standing))}</span>{notRun}{OriginOf(row, part)}</td>"
            + OutOf(score.Passed, score.Cases)
            + OutOf(score.CoursePassed, exam.CourseFiles(part))
            + OutOf(score.JudgePassed, exam.CourseFiles(part))
            + $"<td class=\"count\">{score.Leaks}</td><td>{string.Join(' ', causes)}</td>";
    }

    [GeneratedRegex("_assignsubmission_[a-z]+")]
    private static partial Regex MoodlesSuffix();
}
