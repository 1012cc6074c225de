using nietras.SeparatedValues;
using PagingSim.Tests.Support;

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
        scratch.Write(
            "class.zip",
            Zip.Of(
                (
                    "Kim_4711_assignsubmission_file/hw3.zip",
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
                ("20000002_lee/help.c", "void help(void) {}\n"),
                ("again/20000002-3-1.c", Broken),
                ("again/old/20000002-3-1.c", Broken + " "),
                ("again/notes.c", "int main() {}"),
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
                "--no-sandbox"
            )
            .AssertExit(0);
        using var reader = Sep.New(',')
            .Reader(options => options with { Unescape = true })
            .FromFile(scratch["out/grades.csv"]);
        rows =
        [
            .. reader.Enumerate(row =>
            {
                Dictionary<string, string> cells = [];
                foreach (string column in reader.Header.ColNames)
                {
                    cells[column] = row[column].ToString();
                }

                return cells;
            }),
        ];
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
                    + "leaks_3_1,causes_3_1,result_3_2,passed_3_2,cases_3_2,course_passed_3_2,leaks_3_2,causes_3_2,notes\r\n"
            )
        );
        Assert.That(
            rows.Select(row => $"{row["student"]} {row["result_3_1"]} {row["result_3_2"]}"),
            Is.EqualTo([
                "20000001 pass fail",
                "20000002 no-compile pass",
                "20000002 ambiguous missing",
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
            Does.Contain("candidates: 20000002-3-1.c, old/20000002-3-1.c")
                .And.Contain("notes.c was not graded")
                .And.Contain("same student number")
        );
        Assert.That(rows[3]["notes"], Does.StartWith("'=").And.Contain("is a .7z archive"));
    }

    [Test]
    public void The_last_lines_sum_up_the_class_and_name_who_needs_a_look() =>
        Assert.That(
            outcome.Output,
            Does.StartWith("Graded 4 submissions (--random 3 --seed 9 --no-sandbox)")
                .And.Contain("Part 3-1: 1 pass, 1 no-compile, 1 ambiguous, 1 unreadable")
                .And.Contain("Needing a look: 3\n  20000002 (20000002_lee): no-compile, pass")
                .And.Not.Contain("  20000001")
        );

    [Test]
    public void Feedback_has_both_parts_and_nothing_of_anyone_else()
    {
        Assert.That(
            File.ReadAllText(scratch["out/feedback/20000001.txt"]),
            Does.Contain("PASS hw3.zip/20000001-3-1.c, part 3-1")
                .And.Contain("never freed")
                .And.Contain("Bug 2 of 2: tenth-process")
                .And.Contain("--seed 9")
                .And.Not.Contain("20000002")
                .And.Not.Contain("pagingsim-")
        );
        Assert.That(
            File.ReadAllText(scratch["out/feedback/20000002.txt"]),
            Does.Contain("could not compile it").And.Contain("return <script>").And.Not.Contain("again")
        );
    }

    [Test]
    public void The_sources_are_laid_out_for_JPlag() =>
        Assert.That(
            scratch
                .Contents()
                .Keys.Where(name => name.StartsWith("out/sources/3-2", StringComparison.Ordinal))
                .Select(name => name["out/sources/".Length..]),
            Is.EqualTo([
                "3-2/20000001/20000001-3-2.c",
                "3-2/20000001/list.h",
                "3-2/20000002/help.c",
                "3-2/20000002/paging.c",
            ])
        );

    [Test]
    public async Task The_page_works_offline_sorts_and_keeps_names_as_text()
    {
        await using var browser = await Chromium.Start();
        await using var page = await browser.NewPageAsync();
        await page.SetOfflineModeAsync(true);
        await page.GoToAsync(new Uri(scratch["out/index.html"]).AbsoluteUri);
        Task<string[]> Texts(string selector) =>
            page.EvaluateFunctionAsync<string[]>(
                "selector => [...document.querySelectorAll(selector)].map(node => node.textContent.trim())",
                selector
            );

        Assert.That(
            await Texts("#causes tbody tr > *"),
            Is.EqualTo(["pid-as-position", "0", "1", "tenth-process", "0", "1"])
        );
        Assert.That(await Texts("#grades th"), Has.Length.EqualTo(rows[0].Count));
        Assert.That(await Texts("img"), Is.Empty);
        await page.ClickAsync("#grades th:nth-child(3)");
        Assert.That(
            await Texts("#grades tbody td:nth-child(3)"),
            Is.EqualTo(["ambiguous", "no-compile", "pass", "unreadable"])
        );
        await page.ClickAsync("#grades th:nth-child(3)");
        Assert.That((await Texts("#grades a"))[0], Is.EqualTo($"{Hostile}.7z"));
        await Task.WhenAll(page.WaitForNavigationAsync(), page.ClickAsync("#grades a"));
        Assert.That((await Texts("body"))[0], Does.StartWith($"Feedback for {Hostile}.7z"));
    }
}
