using PagingSim.Checker.Cases;
using PagingSim.Checker.Diagnosing;
using PagingSim.Cli.Wording;
using PagingSim.Tests.Support;
using PuppeteerSharp;

namespace PagingSim.Tests.Cli.Grade;

/// <summary>Grades one untidy class, and looks at all that comes out.</summary>
[Category("External")]
public class GradeTests
{
    private const string Hostile = "=1+1,\"<img src=x onerror=alert(1)>#%20";
    private const string Broken = "int main() { return <script>; }";

    private readonly Scratch scratch = new();
    private Outcome outcome;
    private List<Dictionary<string, string>> rows;

    [OneTimeSetUp]
    public void GradeAClass()
    {
        Needs.Sanitizers();
        Needs.Glibc();
        scratch.Write(
            "class.zip",
            Zip.Of(
                (
                    "Kim 20000001_4711_assignsubmission_file/hw3.zip",
                    Zip.Of(
                        ("20000001-3-1.c", Solution.Text("3-1", "LEAKS")),
                        (
                            "src/20000001-3-2.c",
                            "#include \"list.h\"\n" + Solution.Text("3-2", "PID_AS_POSITION,TENTH_PROCESS")
                        ),
                        ("include/list.h", "struct list;\n")
                    )
                ),
                ("20000002_lee/os3-1.c.txt", Broken),
                (
                    "20000002_lee/paging.c",
                    "void help(void);\nvoid (*helper)(void) = help;\n" + Solution.Text("3-2", name: "linked")
                ),
                ("20000002_lee/help.c", "// Not called by main().\nvoid help(void) {}\n"),
                ("again/20000002-3-1.c", Broken),
                ("again/old/20000002-3-1.c", Broken + " // older"),
                ("again/notes.c", "void note(void) {}"),
                ("20000003/report.pdf", "%PDF"),
                ("20000003/내 20000003-3-1.c", Solution.Text("3-1", "DIRTY_HEAP")),
                ($"{Hostile}.7z", "7z")
            )
        );
        outcome = Tool.Run(
                "grade",
                scratch["class.zip"],
                "--output",
                scratch["out"],
                "--random",
                "3",
                "--seed",
                "9",
                "--roster",
                scratch.Write(
                    "roster.csv",
                    "학번,이름\n20000001,<b>Kim</b>\n20000002,Lee\n20000003,Park\n20000004,=Choi\n"
                ),
                "--no-sandbox"
            )
            .AssertExit(0);
        rows = Sheet.Read(scratch["out"]);
    }

    [OneTimeTearDown]
    public void Clean() => scratch.Dispose();

    [Test]
    public void The_sheet_has_its_mark_its_columns_and_a_sorted_row_for_each_submission()
    {
        Assert.That(
            Encoding.UTF8.GetString(File.ReadAllBytes(scratch["out/grades.csv"])),
            Does.StartWith(
                "\uFEFFstudent,submission,result_3_1,passed_3_1,cases_3_1,course_passed_3_1,"
                    + "leaks_3_1,causes_3_1,result_3_2,passed_3_2,cases_3_2,course_passed_3_2,leaks_3_2,causes_3_2,notes,"
                    + "judge_passed_3_1,not_run_3_1,steps_3_1,judge_passed_3_2,not_run_3_2,steps_3_2,report,name,"
                    + "download_3_1,download_3_2,download_report\r\n"
            )
        );
        Assert.That(
            rows.Select(row => $"{row["student"]} {row["result_3_1"]} {row["result_3_2"]}"),
            Is.EqualTo([
                "20000001 pass fail",
                "20000002 no-compile pass",
                "20000002 no-compile missing",
                "20000003 fail missing",
                "20000004 missing missing",
                $"'{Hostile}.7z unreadable unreadable",
            ])
        );
    }

    [Test]
    public void A_row_agrees_with_check()
    {
        var check = Tool.Run(
            "check",
            "--part",
            "3-2",
            "--random",
            "3",
            "--seed",
            "9",
            "--timeout",
            "60",
            scratch["out/sources/3-2/20000001/20000001-3-2.c"]
        );

        Assert.That(
            check.Output,
            Does.Contain($": {rows[0]["passed_3_2"]} of {rows[0]["cases_3_2"]} cases pass\n")
                .And.Contain($"course files: {rows[0]["course_passed_3_2"]} of 6")
        );
        Assert.That((rows[0]["leaks_3_1"], rows[0]["leaks_3_2"], rows[1]["leaks_3_1"]), Is.EqualTo(("1", "0", "")));
        Assert.That(
            (rows[0]["causes_3_1"], rows[0]["causes_3_2"], rows[0]["notes"]),
            Is.EqualTo(("", "pid-as-position tenth-process", ""))
        );
    }

    [Test]
    public void Every_choice_leaves_a_note()
    {
        Assert.That(
            rows[1]["notes"],
            Does.Contain("os3-1.c.txt was taken for part 3-1")
                .And.Contain("paging.c was taken for part 3-2, whose course files it passes")
                .And.Contain("together with help.c")
                .And.Contain("same student number")
        );
        Assert.That(
            rows[2]["notes"],
            Does.Contain("old/20000002-3-1.c was not graded").And.Contain("same student number")
        );
        Assert.That(
            rows[5]["notes"],
            Does.StartWith("'=").And.Contain("is a .7z archive").And.Contain("not on the roster")
        );
    }

    [Test]
    public void A_program_that_trusts_fresh_memory_passes_the_judges_files_and_not_ours() =>
        Assert.That(rows[3].Cells("course_passed_3_1", "judge_passed_3_1", "not_run_3_1"), Is.EqualTo("0|6|0"));

    [Test]
    public void A_row_has_the_steps_that_pass_the_kind_of_report_and_the_name()
    {
        Assert.That(
            rows[0]["steps_3_1"],
            Is.EqualTo(string.Join(' ', Step.For(new Variant(Part.Flat, false)).Select(step => step.Name)))
        );
        Assert.That(rows[0]["steps_3_2"], Does.StartWith("one-access one-process").And.Not.Contain("pid"));
        Assert.That(
            rows[2..5].Select(row => row.Cells("report", "name")),
            Is.EqualTo(["missing|Lee", "pdf|Park", "missing|'=Choi"])
        );
    }

    [Test]
    public void The_last_lines_sum_up_the_class_and_name_who_needs_a_look() =>
        Assert.That(
            outcome.Output,
            Does.StartWith("Graded 5 submissions (--random 3 --seed 9 --no-sandbox)")
                .And.Contain("Part 3-1: 1 pass, 1 fail, 2 no-compile, 1 missing, 1 unreadable")
                .And.Contain("Handed in nothing: 20000004 (=Choi)\n")
                .And.Contain("Needing a look: 4\n  20000002~1 (20000002_lee): no-compile, pass")
                .And.Not.Contain("  20000001")
        );

    [Test]
    public void Feedback_has_both_parts_and_nothing_of_anyone_else()
    {
        Assert.That(
            File.ReadAllText(scratch["out/feedback/20000001.txt"]),
            Does.Contain("PASS 20000001-3-1.c, part 3-1")
                .And.Contain("never freed")
                .And.Contain("Bug 2 of 2: tenth-process")
                .And.Not.Contain("--seed")
                .And.Not.Contain("20000002")
                .And.Not.Contain("pagingsim-")
        );
        Assert.That(
            File.ReadAllText(scratch["out/feedback/20000002.txt"]),
            Does.Contain("could not compile it").And.Contain("return <script>").And.Not.Contain("again")
        );
    }

    [Test]
    public void The_replay_line_has_the_students_own_file_name() =>
        Assert.That(File.ReadAllText(scratch["out/feedback/20000003.txt"]), Does.Match("cc .*'내 20000003-3-1.c'"));

    [Test]
    public void The_sources_are_laid_out_for_JPlag_also_those_that_were_not_graded()
    {
        var sources = scratch
            .Contents()
            .Keys.Select(name => name.Replace("out/sources/", "", StringComparison.Ordinal));

        Assert.That(
            sources.Where(name => name.Split('/')[0] is "3-2" or "ungraded"),
            Is.EqualTo([
                "3-2/20000001/20000001-3-2.c",
                "3-2/20000001/list.h",
                "3-2/20000002/help.c",
                "3-2/20000002/paging.c",
                "ungraded/20000002~2/20000002-3-1.c",
            ])
        );
    }

    [Test]
    public void The_page_has_no_seed() =>
        Assert.That(File.ReadAllText(scratch["out/index.html"]), Does.Contain("--random 3").And.Not.Contain("--seed"));

    [Test]
    public async Task The_page_works_offline_sorts_and_keeps_names_as_text()
    {
        await using var browser = await Chromium.OpenWindow();
        await using var page = await OpenThePage(browser, width: 1366);
        Task<string[]> Texts(string selector) => TextsOn(page, selector);

        Assert.That(await Texts("#causes tbody td"), Is.EqualTo(["1/2", "0/2", "0/2", "1/2", "0/2", "1/2"]));
        Assert.That((await Texts("#causes small"))[1], Is.EqualTo(Phrasebook.English.Say("about.pid-as-position")));
        Assert.That(await Texts("#steps tbody tr:nth-child(4) td"), Is.EqualTo(["2/2", "1/2"]));
        Assert.That((await Texts("#grades .submission"))[0], Is.EqualTo("Kim 20000001_4711"));
        Assert.That(await Texts("img, small b"), Is.Empty);
        Assert.That(await WidthOf(page), Is.LessThanOrEqualTo(1366));
        await page.ClickAsync("#grades th:nth-child(3)");
        Assert.That(
            await Texts("#grades tbody td:nth-child(3) span"),
            Is.EqualTo(["fail", "missing", "no-compile", "no-compile", "pass", "unreadable"])
        );
        await page.ClickAsync("#grades th:nth-child(3)");
        Assert.That((await Texts("#grades a"))[0], Is.EqualTo($"{Hostile}.7z"));
        await Task.WhenAll(page.WaitForNavigationAsync(), page.ClickAsync("#grades a"));
        Assert.That((await Texts("body"))[0], Does.StartWith($"Feedback for {Hostile}.7z"));
    }

    [Test]
    public async Task The_address_has_the_order_and_the_filter_so_that_Back_restores_them()
    {
        await using var browser = await Chromium.OpenWindow();
        await using var page = await OpenThePage(browser, width: 1366);
        Task<string[]> Shown() => TextsOn(page, "#grades tbody td:nth-child(3) span");

        await page.ClickAsync("#only-flagged");
        await page.ClickAsync("#grades th:nth-child(3)");
        await page.ReloadAsync();

        Assert.That(await Shown(), Is.EqualTo(["fail", "no-compile", "no-compile", "unreadable"]));
        Assert.That((await TextsOn(page, "label"))[0], Does.EndWith("(4)"));
        Assert.That(await TextsOn(page, ".look:not(:has(.flag))"), Is.Empty);
    }

    [Test]
    public async Task On_a_phone_only_the_table_scrolls_and_each_part_links_to_its_own_rows_source()
    {
        await using var browser = await Chromium.OpenWindow();
        await using var page = await OpenThePage(browser, width: 360);

        string[] links = await page.EvaluateExpressionAsync<string[]>(
            "[...document.querySelectorAll('.source a')].map(link => link.href)"
        );

        Assert.That(await WidthOf(page), Is.LessThanOrEqualTo(360));
        Assert.That(links.Select(link => new Uri(link).LocalPath), Has.All.Matches<string>(File.Exists));
        Assert.That(links, Has.Some.Contains("/3-1/20000002/").And.Some.Contains("/3-1/20000002~2/"));
    }

    private static Task<string[]> TextsOn(IPage page, string selector) =>
        page.EvaluateFunctionAsync<string[]>(
            "selector => [...document.querySelectorAll(selector)].filter(node => node.checkVisibility()).map(node => node.textContent.trim())",
            selector
        );

    private static Task<int> WidthOf(IPage page) =>
        page.EvaluateExpressionAsync<int>("document.documentElement.scrollWidth");

    private async Task<IPage> OpenThePage(IBrowserContext browser, int width)
    {
        var page = await browser.NewPageAsync();
        await page.SetOfflineModeAsync(true);
        await page.SetViewportAsync(new() { Width = width, Height = 768 });
        await page.GoToAsync(new Uri(scratch["out/index.html"]).AbsoluteUri);
        return page;
    }
}
