using System.Text.RegularExpressions;
using PagingSim.Tests.Support;

namespace PagingSim.Tests.Cli.Grade;

/// <summary>What a row tells of one program, on cases of the staff's own.</summary>
[Category("External")]
[Parallelizable(ParallelScope.Children)]
public class ScoreTests : ProgramTest
{
    private string summary;

    [SetUp]
    public void ExportCases()
    {
        Needs.Sanitizers();
        string workload = Repository.Bin("test3");
        foreach (string part in new[] { "3-1", "3-2" })
        {
            string report = Tool.Run("run", "--part", part, workload).Output;
            foreach (int copy in Enumerable.Range(1, 2))
            {
                Scratch.Write($"cases/{part}/test{copy}.bin", File.ReadAllBytes(workload));
                Scratch.Write($"cases/{part}/result{copy}.txt", report);
            }
        }
    }

    [Test]
    public void A_buggy_source_with_an_odd_name_is_graded_as_the_part_that_it_is_closest_to()
    {
        var row = Grade("os3.c", Solution.Text("3-2", "WRONG_TOTAL"));

        Assert.That(row.Cells("result_3_1", "result_3_2", "cases_3_2"), Is.EqualTo("missing|fail|2"));
        Assert.That(
            summary,
            Does.Contain("209900001: missing, fail; os3.c was taken for part 3-2, to which it is closest")
        );
        Assert.That(File.Exists(Scratch["out/sources/3-2/209900001/os3.c"]));
    }

    [Test]
    public void A_program_for_the_other_part_gets_no_steps()
    {
        var row = Grade("209900001-3-1.c", Solution.Text("3-2"));

        Assert.That(row.Cells("result_3_1", "causes_3_1", "steps_3_1"), Is.EqualTo("fail|wrong-variant|"));
    }

    [Test]
    public void The_page_has_one_scale_for_all_steps_and_shows_where_a_program_was_not_examined()
    {
        Grade("209900001-3-1.c", Solution.Text("3-1", "TABLE_TOO_SMALL"));

        string page = File.ReadAllText(Scratch["out/index.html"]);
        string BarAt(string step) =>
            Regex
                .Match(page, $@"<th>{step}<small>.*?class=""(\w+)"" title=""1"" style=""width:100%"".*?</span> (\d/\d)")
                .Result("$1 $2");
        Assert.That(
            (BarAt("one-access"), BarAt("one-process"), BarAt("turns")),
            Is.EqualTo(("counted 1/1", "failed 0/1", "unexamined 0/1"))
        );
    }

    [Test]
    public void Cases_that_were_skipped_after_time_outs_are_counted_apart()
    {
        var row = Grade("os3-1.c", "#include <unistd.h>\nint main(void) { sleep(20); }", "--timeout", "0.05");

        Assert.That(row.Cells("result_3_1", "passed_3_1", "not_run_3_1"), Is.EqualTo("fail|0|1"));
    }

    [Test]
    [FullRunOnly]
    public void The_limit_of_memory_can_be_set()
    {
        string greedy = With(
            "static volatile char block[24 << 20]; for (int i = 0; i < 24 << 20; i += 4096) block[i] = 1; sleep(1);",
            "#include <unistd.h>"
        );

        Assert.That(Grade("os3-1.c", greedy, "--memory", "16")["result_3_1"], Is.EqualTo("fail"));
        Assert.That(File.ReadAllText(Scratch["out/feedback/209900001.txt"]), Does.Contain("16 MiB"));
    }

    [Test]
    public void A_pass_that_the_judge_would_refuse_is_flagged()
    {
        var row = Grade("209900001-3-1.c", With("if (system(\"pause 2>/dev/null\") == 12345) return 1;"));

        Assert.That(row["result_3_1"], Is.EqualTo("pass"));
        Assert.That(
            summary,
            Does.Contain("209900001: pass, missing; part 3-1 passes, but the judge would refuse its call of system")
        );
    }

    [Test]
    public void A_source_in_UTF_16_keeps_its_flag_through_a_recheck([Values] bool isOfFormat5)
    {
        Scratch.Write("class/209900001/209900001-3-1.c", Encoding.Unicode.GetBytes($"\uFEFF{Solution.Text()}"));
        Grade("notes.txt", "");
        string record = File.ReadAllText(Scratch["out/sources/record.json"]);
        string older = record
            .Replace("\"version\": 6", "\"version\": 5, \"random\": {\"count\": 0, \"seed\": 0}")
            .Replace("\"wasUtf16\": true", "\"wasUtf16\": false");
        Scratch.Write("out/sources/record.json", isOfFormat5 ? older : record);

        var recheck = Tool.Run("grade", "--output", Scratch["out"], "--recheck", "--no-sandbox").AssertExit(0);

        Assert.That(recheck.Output, Does.Contain("the judge would refuse UTF-16"));
    }

    [Test]
    public void A_row_whose_leaks_could_not_be_counted_is_flagged()
    {
        var row = Grade(
            "209900001-3-1.c",
            "#ifdef __SANITIZE_ADDRESS__\n#error\n#elif __clang__\n#if __has_feature(address_sanitizer)\n#error\n#endif\n#endif\n"
                + Solution.Text()
        );

        Assert.That(row.Cells("result_3_1", "leaks_3_1"), Is.EqualTo("pass|"));
        Assert.That(summary, Does.Contain("209900001: pass, missing; the leaks of part 3-1 could not be counted"));
    }

    private Dictionary<string, string> Grade(string name, string code, params string[] options)
    {
        Scratch.Write($"class/209900001/{name}", code);
        string[] command =
        [
            "grade",
            Scratch["class"],
            "--output",
            Scratch["out"],
            "--cases",
            Scratch["cases"],
            "--no-sandbox",
        ];
        summary = Tool.Run([.. command, .. options]).AssertExit(0).Output;
        return Sheet.Read(Scratch["out"]).Single();
    }
}
