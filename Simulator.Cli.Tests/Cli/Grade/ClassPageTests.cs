using System.Text.RegularExpressions;
using PagingSim.Cli.Wording;
using PagingSim.Tests.Support;
using PuppeteerSharp;

namespace PagingSim.Tests.Cli.Grade;

/// <summary>What the page shows of a class with late work.</summary>
[Parallelizable(ParallelScope.Children)]
public class ClassPageTests : ScratchTest
{
    private const string Kim = "Kim_101_assignsubmission_file";
    private const string Lee = "Lee_102_assignsubmission_file";

    private readonly MadeUpClass course;

    public ClassPageTests() => course = new MadeUpClass(Scratch) { Cases = 37 };

    [Test]
    public void Late_work_has_its_download_and_the_result_before_it()
    {
        GradeLateWork();
        course.Use("209900002", Part.Flat, "right, a repair of work that came on time");

        var late = Regex.Matches(course.Files["index.html"], "<small class=\"late\"><b>(.*?)</b>(.*?)</small>");

        Assert.That(
            late.Select(cell => cell.Result("$1, $2")),
            Is.EqualTo([
                "Q&amp;A, first download: pass (37/37)",
                "Q&amp;A, first download: missing",
                "Q&amp;A, first download: other",
            ])
        );
    }

    [Test]
    public void After_three_downloads_a_row_shows_the_first_ones_result()
    {
        course.Grade("first", ($"{Kim}/209900001-3-1.c", "right"));
        course.Grade("second", ($"{Kim}/209900001-3-1.c", "wrong"));
        course.Grade("third", ($"{Kim}/209900001-3-1.c", "right again"));

        Assert.That(
            course.Files["index.html"],
            Does.Contain("<b>third</b>first download: pass").And.Contain("Purple marks late work")
        );
    }

    [Test]
    [Category("External")]
    public async Task On_paper_every_row_and_column_is_there_with_headings_on_each_page()
    {
        string pdfToText = Needs.PdfToText;
        GradeALargeClass();
        await using var browser = await Chromium.OpenWindow();
        await using var page = await browser.NewPageAsync();
        await page.GoToAsync(new Uri(Scratch["out/index.html"]).AbsoluteUri);

        foreach (bool isLandscape in new[] { true, false })
        {
            // A person can turn the paper upright in the dialog.
            await page.AddStyleTagAsync(
                new AddTagOptions { Content = $"@page {{ size: A4 {(isLandscape ? "landscape" : "portrait")} }}" }
            );
            await page.PdfAsync(Scratch["page.pdf"], new PdfOptions { PreferCSSPageSize = true });
            string text = (
                await Tool.Shell($"'{pdfToText}' -raw page.pdf -").WithWorkingDirectory(Scratch.Folder).Finish()
            ).Output;

            var withRows = text.Split('\f').Where(sheet => sheet.Contains("2099000")).ToList();
            Assert.That(course.Rows.Select(row => row["student"]), Is.SubsetOf(Regex.Split(text, @"\s")));
            Assert.That(withRows, Has.Count.GreaterThan(1).And.All.Contain("Student").And.All.Contain("Notes"));
            Assert.That(text.ReplaceLineEndings(" "), Does.Contain("! part 3-2 does not compile here"));
        }
    }

    [Test]
    public void The_flags_of_a_Korean_page_have_no_English_result()
    {
        course.Book = Phrasebook.Korean;
        GradeLateWork();
        course.Settle("209900002", "--ok");
        course.IsStrict = true;
        course.Recheck();

        string table = course.Files["index.html"].Split("<tbody>")[^1].Split("</tbody>")[0];

        Assert.That(table, Does.Contain("승인한 뒤에").And.Contain("나빠졌습니다").And.Contain("더 좋습니다"));
        Assert.That(Regex.Replace(table, "<[^>]*>", " "), Does.Not.Match("pass|fail|missing"));
    }

    [Test]
    [Category("External")]
    public async Task The_headings_and_the_student_stay_in_view_and_at_1280_only_the_window_scrolls()
    {
        GradeALargeClass();
        await using var browser = await Chromium.OpenWindow();
        await using var page = await browser.NewPageAsync();
        await page.GoToAsync(new Uri(Scratch["out/index.html"]).AbsoluteUri);

        // Headless Chromium has no scroll bars. Two of them would leave 1250 pixels of 1280.
        foreach (int width in new[] { 1400, 1300, 1250, 360 })
        {
            await page.SetViewportAsync(new() { Width = width, Height = 600 });
            bool[] seen = await page.EvaluateExpressionAsync<bool[]>(
                """
                (() => {
                  const last = document.querySelector("#grades tbody tr:last-child");
                  last.lastChild.scrollIntoView({ block: "end", inline: "end" });
                  const isInView = (cell) => {
                    const { x, y, width, height } = cell.getBoundingClientRect();
                    return cell.contains(document.elementFromPoint(x + width / 2, y + height / 2));
                  };
                  const heading = document.querySelector("#grades th:last-child");
                  const fits = (box) => box.scrollWidth <= box.clientWidth;
                  const isWhole = [...document.querySelectorAll(".scrolls, .source")].every(fits) && fits(document.documentElement);
                  return [isInView(last.firstChild), isInView(heading), isWhole, document.querySelector(".scrolls").scrollTop === 0];
                })()
                """
            );

            Assert.That(seen, Is.EqualTo([true, true, width > 360, width > 360]), $"At {width} pixels");
        }
    }

    private void GradeALargeClass()
    {
        var others = Enumerable
            .Range(10, 60)
            .Select(user => ($"N{user}_1{user}_assignsubmission_file/2099000{user}-3-1.c", (object)"right"));
        course.Write("first", [.. others]);
        course.Write(
            "first",
            ("Yu_9_assignsubmission_file/209900009-3-1.c", "for 3-2"),
            ("Yu_9_assignsubmission_file/209900009-3-2.c", "for 3-1")
        );
        course.Write(
            "first",
            ("Oh_8_assignsubmission_file/209900008-3-1.c", "broken"),
            ("Oh_8_assignsubmission_file/209900008-3-2.c", "broken")
        );
        GradeLateWork();
    }

    private void GradeLateWork()
    {
        course.Grade(
            "first",
            ($"{Kim}/209900001-3-1.c", "right always"),
            ($"{Kim}/report.hwp", "report"),
            ($"{Lee}/209900002-3-1.c", "right")
        );
        course.Grade(
            "Q&A",
            ($"{Kim}/209900001-3-1.c", "wrong"),
            ($"{Kim}/209900001-3-2.c", "right always, two"),
            ($"{Kim}/report.pdf", "%PDF"u8.ToArray())
        );
    }
}
