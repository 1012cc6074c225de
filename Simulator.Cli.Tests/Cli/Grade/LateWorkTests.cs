using System.Text.Json.Nodes;
using PagingSim.Checker.Running;
using PagingSim.Cli.Grade.Intake;
using PagingSim.Cli.Grade.Storing;
using PagingSim.Shell.Errors;
using PagingSim.Tests.Support;

namespace PagingSim.Tests.Cli.Grade;

/// <summary>What a row shows after late work, and what is never lost.</summary>
[Parallelizable(ParallelScope.Children)]
public class LateWorkTests : ScratchTest
{
    private const string Kim = "Kim_101_assignsubmission_file";

    private readonly MadeUpClass course;

    public LateWorkTests() => course = new MadeUpClass(Scratch);

    private string KimsRow => course.Rows[0].Cells("result_3_1", "download_3_1", "result_3_2", "download_3_2");

    [SetUp]
    public void GradeTheFirstDownload()
    {
        course.Roster = "학번,이름\n0209900001,Kim\n209900002,Lee é\n209900003,Park\n";
        course.Grade(
            "first",
            ($"{Kim}/0209900001-3-1.c", "right one"),
            ($"{Kim}/0209900001-3-2.c", "wrong two"),
            ("Lee é😀_102_assignsubmission_file/209900002-3-1.c", "lee")
        );
    }

    [Test]
    public void A_part_that_is_not_handed_in_again_stays()
    {
        string summary = course.Grade("late", ($"{Kim}/0209900001-3-2.c", "right two"));

        Assert.That(KimsRow, Is.EqualTo("pass|first|pass|late"));
        Assert.That(course.Files["sources/3-1/0209900001/0209900001-3-1.c"], Does.Contain("right one"));
        Assert.That(course.Files["feedback/0209900001.txt"], Does.Contain("right one").And.Contain("right two"));
        Assert.That(summary, Does.Contain($"Changed parts: 1\n  0209900001 ({Kim}), part 3-2: fail -> pass\n"));
        Assert.That(summary, Does.EndWith("No submission needs a look."));
    }

    [TestCase("hw3.zip")]
    [TestCase("notes.txt")]
    public void A_cut_zip_or_a_stray_file_leaves_the_results_and_flags_the_row(string name)
    {
        string summary = course.Grade("late", ($"{Kim}/{name}", "PK\u0003\u0004"u8.ToArray()));

        Assert.That((KimsRow, course.Rows.Count), Is.EqualTo(("pass|first|fail|first", 3)));
        Assert.That(summary, Does.Contain("Needing a look: 1").And.Contain("so the earlier results stay"));
        Assert.That(
            course.Grade("later", ($"{Kim}/0209900001-3-2.c", "right")),
            Does.EndWith("No submission needs a look.")
        );
    }

    [Test]
    public void A_worse_program_counts_and_is_flagged_and_the_earlier_source_stays()
    {
        string summary = course.Grade("late", ($"{Kim}/0209900001-3-1.c", "worse"));

        Assert.That(KimsRow, Is.EqualTo("fail|late|fail|first"));
        Assert.That(summary, Does.Contain("Needing a look: 1").And.Contain("another of its versions is better: pass"));
        Assert.That(course.Files["sources/earlier/0209900001/1-first/3-1/0209900001-3-1.c"], Does.Contain("right one"));
    }

    [Test]
    public void A_whole_download_again_checks_only_what_is_new_and_only_that_is_late()
    {
        course.Grade(
            "all",
            ($"{Kim}/0209900001-3-1.c", "right one"),
            ($"{Kim}/0209900001-3-2.c", "right two"),
            ("Lee é😀_102_assignsubmission_file/209900002-3-1.c", "lee")
        );

        Assert.That((KimsRow, course.Checks), Is.EqualTo(("pass|first|pass|all", 4)));
    }

    [Test]
    public void An_earlier_version_that_comes_again_changes_nothing_and_is_flagged_with_its_command(
        [Values] bool isTheOldDownload
    )
    {
        course.Grade("late", ($"{Kim}/0209900001-3-2.c", "right two"));
        course.Write("back", ($"{Kim}/0209900001-3-2.c", "wrong two"));

        string summary = course.Grade(isTheOldDownload ? "first" : "back");

        Assert.That(KimsRow, Is.EqualTo("pass|first|pass|late"));
        Assert.That(
            summary,
            Does.Contain("Needing a look: 1").And.Contain("an earlier version of part 3-2 came again")
        );
        course.Paste(summary.Split('\n').Single(line => line.Contains("--use", StringComparison.Ordinal)));
        Assert.That(KimsRow, Is.EqualTo("pass|first|fail|first"));
    }

    [Test]
    public void The_main_assignment_downloaded_again_does_not_undo_the_late_one()
    {
        course.Grade("late", ("Kim_555_assignsubmission_file/0209900001-3-2.c", "right two"));
        course.Write("first", ("Park_103_assignsubmission_file/209900003-3-1.c", "park"));

        string summary = course.Grade("first");

        Assert.That(KimsRow, Is.EqualTo("pass|first|pass|late"));
        Assert.That(summary, Does.EndWith("No submission needs a look."));
    }

    [Test]
    public void A_mailed_fix_stays_when_the_sites_download_comes_with_other_limits()
    {
        course.Grade("mail", ("0209900001-3-2.c", "right two"));
        course.Settle("0209900001", "--ok");

        string summary = course.Grade("first", site: null, Limits.Default with { Time = TimeSpan.FromSeconds(9) });

        Assert.That(KimsRow, Is.EqualTo("pass|first|pass|mail"));
        Assert.That(summary, Does.EndWith("No submission needs a look."));
    }

    [Test]
    public void A_report_that_comes_late_names_its_download_and_flags_a_typed_mark()
    {
        course.TypeMarks("7", "", "");

        string summary = course.Grade(
            "late",
            ($"{Kim}/0209900001-3-1.c", "right one"),
            ($"{Kim}/0209900001-3-2.c", "wrong two"),
            ($"{Kim}/report.pdf", "%PDF"u8.ToArray())
        );

        Assert.That(KimsRow, Is.EqualTo("pass|first|fail|first"));
        Assert.That(course.Rows[0].Cells("report", "download_report", "mark"), Is.EqualTo("pdf|late|7"));
        Assert.That(summary, Does.Contain("Needing a look: 1").And.Contain("may be out of date"));
    }

    [Test]
    public void A_report_that_comes_alone_on_the_site_needs_no_look() =>
        Assert.That(
            course.Grade("late", ($"{Kim}/report.pdf", "%PDF"u8.ToArray())),
            Does.Contain("Changed reports: 0209900001").And.EndWith("No submission needs a look.")
        );

    [TestCase("line ends")]
    [TestCase("CP949")]
    [TestCase("UTF-16")]
    [TestCase("unused header")]
    public void The_same_program_saved_in_another_way_is_no_new_version(string way)
    {
        string text = $"{MadeUpClass.Source("right 한글")}\n// the end\n";
        course.Grade("late", ($"{Kim}/0209900001-3-2.c", Encoding.UTF8.GetBytes(text)));
        byte[] saved = way switch
        {
            "line ends" => Encoding.UTF8.GetBytes(text.ReplaceLineEndings("\r\n")),
            "CP949" => KoreanText.Cp949.GetBytes(text),
            "UTF-16" => Encoding.Unicode.GetBytes($"\uFEFF{text}"),
            _ => Encoding.UTF8.GetBytes(text),
        };

        string summary = course.Grade(
            "later",
            ($"{Kim}/0209900001-3-2.c", saved),
            ($"{Kim}/{(way == "unused header" ? "list.h" : "notes.txt")}", "struct list;"u8.ToArray())
        );

        Assert.That(KimsRow, Is.EqualTo("pass|first|pass|late"));
        Assert.That(summary, Does.Contain("No part has changed."));
    }

    [Test]
    public void A_sheet_whose_headings_changed_case_and_gained_spaces_keeps_its_typed_columns()
    {
        course.TypeMarks("7", "8", "9");
        string[] lines = File.ReadAllLines(Scratch["out/grades.csv"]);
        lines[0] = lines[0].ToUpperInvariant().Replace(",", " , ");
        File.WriteAllLines(Scratch["out/grades.csv"], lines);

        course.Grade("first");

        Assert.That(course.Rows.Select(row => row.Last().Value), Is.EqualTo(["7", "8", "9"]));
        Assert.That(course.Rows[0], Has.Count.EqualTo(GradeSheet.Columns.Count() + 1));
    }

    [TestCase("\"209,900,003\"")]
    [TestCase("209900003.0")]
    public void A_mark_follows_a_number_that_Excel_has_formatted(string saved)
    {
        course.TypeMarks("7", "8", "9");
        string sheet = course.Files["grades.csv"].Replace("\n209900003,", $"\n{saved},");
        Scratch.Write("out/grades.csv", sheet);

        course.Grade("first");

        Assert.That(course.Rows.Select(row => row["mark"]), Is.EqualTo(["7", "8", "9"]));
    }

    [Test]
    public void An_update_under_another_compiler_says_so_until_a_recheck()
    {
        course.Compiler = "cc 15";

        Assert.That(course.Grade("first"), Does.Contain("another compiler, cc 15. The class was graded with cc 12."));
        course.Recheck();
        Assert.That(course.Grade("first"), Does.Not.Contain("compiler"));
    }

    [Test]
    public void A_recheck_keeps_rows_marks_and_downloads_and_flags_what_got_worse()
    {
        course.Grade("mail", ("0209900001-3-2.c", "right always"));
        course.TypeMarks("7", "8", "9");
        course.IsStrict = true;

        string summary = course.Recheck();

        Assert.That(KimsRow, Is.EqualTo("fail|first|pass|mail"));
        Assert.That(course.Rows.Select(row => row["mark"]), Is.EqualTo(["7", "8", "9"]));
        Assert.That(
            summary,
            Does.Contain("Needing a look: 1").And.Contain("checked again, part 3-1 is fail; it was pass")
        );
    }

    [Test]
    public void A_recheck_does_not_check_a_source_that_someone_edited_and_says_so()
    {
        File.AppendAllText(Scratch["out/sources/3-1/209900002/209900002-3-1.c"], " right");

        string summary = course.Recheck();

        Assert.That(course.Rows[1]["result_3_1"], Is.EqualTo("fail"));
        Assert.That(summary, Does.Contain("its stored source was changed or deleted"));
    }

    [Test]
    public void Other_limits_check_the_same_sources_again_and_make_nothing_late()
    {
        var patient = new Limits(TimeSpan.FromSeconds(9), Limits.Default.Memory);

        course.Grade("first", site: null, patient);
        course.Grade("first", site: null, patient);

        Assert.That((KimsRow, course.Checks), Is.EqualTo(("pass|first|fail|first", 6)));
    }

    [Test]
    public void The_same_PDF_in_several_submissions_gets_a_note_and_no_flag()
    {
        byte[] handout = [.. "%PDF-1.4 the handout"u8];

        string summary = course.Grade(
            "late",
            ($"{Kim}/0209900001-3-1.c", "right again"),
            ($"{Kim}/hw3.pdf", handout),
            ("Park_103_assignsubmission_file/209900003-3-1.c", "b"),
            ("Park_103_assignsubmission_file/report.pdf", handout)
        );

        Assert.That(course.Rows[0]["notes"], Is.EqualTo("hw3.pdf is the same PDF in 2 submissions"));
        Assert.That(summary, Does.EndWith("No submission needs a look."));
    }

    [Test]
    public void Typed_marks_follow_their_rows_after_Excel_and_a_regraded_row_is_flagged_until_they_change(
        [Values(',', ';')] char separator
    )
    {
        string[] lines = File.ReadAllLines(Scratch["out/grades.csv"]);
        string[] sorted =
        [
            $"점수,{lines[0]},name,",
            $"0,{lines[3]},,",
            $"7,{lines[2]},,",
            $"10,{lines[1][1..]},\"늦음\nlate\",-5",
            "3,209900009,gone",
        ];
        byte[] saved = KoreanText.Cp949.GetBytes(string.Join("\r\n", sorted).Replace(',', separator));
        Scratch.Write("out/grades.csv", saved);

        string summary = course.Grade(
            "late",
            ($"{Kim}/0209900001-3-2.c", "right"),
            ("Park_103_assignsubmission_file/209900003-3-1.c", "park")
        );

        string[] Typed() =>
            [
                .. SavedTable
                    .Read("", File.ReadAllBytes(Scratch["out/grades.csv"]))[0]
                    .Select(row => string.Join('|', row[^3..])),
            ];
        Assert.That(Typed(), Is.EqualTo(["점수|name|", "10|늦음\nlate|-5", "7||", "0||"]));
        Assert.That(File.ReadAllBytes(Scratch["out/grades.kept-1.csv"]), Is.EqualTo(saved));
        Assert.That(
            summary,
            Does.Contain("not carried over: line 5 (209900009)")
                .And.Contain("Needing a look: 2")
                .And.Contain("may be out of date")
        );

        Scratch.Write("out/grades.csv", course.Files["grades.csv"].Replace(",10,", ",12,"));
        Assert.That(course.Grade("late"), Does.Contain("Needing a look: 1\n  209900003"));
        Assert.That(Typed(), Is.EqualTo(["점수|name|", "12|늦음\nlate|-5", "7||", "0||"]));
    }

    [Test]
    public void A_second_run_at_the_same_time_is_refused()
    {
        using (new ResultFolder(course.Folder, Scratch["first"]))
        {
            Assert.That(
                () => course.Grade("first"),
                Throws.TypeOf<UserError>().With.Message.Contains("another run of grade")
            );
        }

        Assert.That(course.Grade("first"), Does.Contain("No part has changed."));
    }

    [Test]
    public void A_run_that_is_killed_before_its_plan_leaves_the_old_results()
    {
        var old = course.Files;
        course.Write("late", ($"{Kim}/0209900001-3-1.c", "worse"));
        course.GradeWithoutPublishing("late");
        File.Delete(Path.Join(course.Folder, ResultFolder.DraftName, "plan.json"));

        Assert.That(Recover(), Does.Contain("had left a draft"));
        Assert.That(course.Files, Is.EqualTo(old));
    }

    // Each file takes two renames: the old one aside, and the new one in.
    [Test]
    public void A_run_that_is_killed_after_any_rename_is_finished_by_the_next([Range(0, 12)] int renames)
    {
        course.Write("late", ($"{Kim}/0209900001-3-1.c", "worse"));
        course.GradeWithoutPublishing("late");
        string draft = Path.Join(course.Folder, ResultFolder.DraftName, "new");
        var incoming = Directory
            .GetFiles(draft, "*", SearchOption.AllDirectories)
            .Order(StringComparer.Ordinal)
            .ToList();
        var wanted = incoming.ToDictionary(
            path => Path.GetRelativePath(draft, path).Replace('\\', '/'),
            File.ReadAllText
        );
        Assert.That(incoming, Has.Count.EqualTo(6));
        foreach (int rename in Enumerable.Range(0, renames))
        {
            var target = new FileInfo(Path.Join(course.Folder, Path.GetRelativePath(draft, incoming[rename / 2])));
            target.Directory.Create();
            target.Delete();
            if (rename % 2 == 1)
            {
                File.Move(incoming[rename / 2], target.FullName);
            }
        }

        Assert.That(Recover(), Does.Contain("are now in place"));
        Assert.That(wanted, Is.SubsetOf(course.Files));
        Assert.That(
            course.Files.Keys,
            Is.EquivalentTo(
                JsonNode
                    .Parse(course.Files["sources/record.json"])["checksums"]
                    .AsObject()
                    .Select(file => file.Key)
                    .Append("sources/record.json")
            )
        );
    }

    private string Recover()
    {
        using var results = new ResultFolder(course.Folder, Scratch["first"]);
        return results.Recover();
    }
}
