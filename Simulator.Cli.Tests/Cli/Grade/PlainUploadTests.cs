using System.Text.Json.Nodes;
using PagingSim.Cli.Grade.Intake;
using PagingSim.Tests.Support;

namespace PagingSim.Tests.Cli.Grade;

/// <summary>A row is unflagged only when nothing of its upload was guessed or left out, and nothing casts doubt on whose it is.</summary>
[Parallelizable(ParallelScope.Children)]
public class PlainUploadTests : ScratchTest
{
    private const string Kim = "김철수_101_assignsubmission_file";

    private readonly MadeUpClass course;

    public PlainUploadTests() =>
        course = new MadeUpClass(Scratch) { Roster = "209900001,김철수\n209900002,이영희\n209900003,박민수\n" };

    private string KimsRow => course.Rows[0].Cells("result_3_1", "result_3_2", "report");

    [Test]
    public void An_ordinary_upload_is_not_flagged([Values("right", "wrong")] string flat)
    {
        course.Grade(
            "first",
            ($"{Kim}/209900001-3-1.c", flat),
            ($"{Kim}/copy/209900001-3-1.c", flat),
            ($"{Kim}/209900001-3-2.c", "right two"),
            ($"{Kim}/list.h", Bytes("struct list;")),
            ($"{Kim}/os3-gen.c", "writes the inputs"),
            ($"{Kim}/test3.bin", File.ReadAllBytes(Repository.Bin("test3"))),
            ($"{Kim}/a.out", Bytes("\u007FELF\0 main() {")),
            ($"{Kim}/README.txt", Bytes("Run main() with the input.")),
            ($"{Kim}/캡처.png", Bytes("PNG\0")),
            ($"{Kim}/.DS_Store", Bytes("\0")),
            ($"{Kim}/보고서.hwp", Bytes("HWP")),
            ($"{Kim}/보고서.pdf", Bytes("%PDF"))
        );

        Assert.That(KimsRow, Is.EqualTo($"{(flat == "right" ? "pass" : "fail")}|pass|pdf"));
        Assert.That(course.Flagged, Is.Empty);
    }

    [Test]
    public void A_program_is_known_by_its_contents()
    {
        course.Grade("first", ($"{Kim}/209900001-3-1.txt", "wrong"), ($"{Kim}/209900001-3-2.c", "right two"));
        Assert.That(KimsRow, Is.EqualTo("fail|pass|missing"));
        Assert.That(course.Files["sources/3-1/209900001/209900001-3-1.c"], Does.Contain("wrong"));

        string summary = course.Grade("late", ($"{Kim}/209900001-3-1(수정).txt", "right"));

        Assert.That(summary, Does.StartWith("Graded 1 submission"));
        Assert.That(KimsRow, Is.EqualTo("pass|pass|missing"));
    }

    [TestCase("209900001-3-1_최종.c")]
    [TestCase("backup/final")]
    public void A_left_over_program_is_a_flag_unless_both_parts_pass_and_can_be_made_to_count(string name)
    {
        course.Grade(
            "first",
            ($"{Kim}/209900001-3-1.c", "wrong"),
            ($"{Kim}/{name}", "right"),
            ($"{Kim}/209900001-3-2.c", "right two")
        );
        Assert.That(course.Flagged, Is.EqualTo(["209900001"]));

        course.Paste(course.Commands("209900001", "--part 3-1 --use").Single());

        Assert.That(KimsRow, Is.EqualTo("pass|pass|missing"));
    }

    [Test]
    public void Backups_are_no_doubt_when_both_parts_pass_also_in_late_work()
    {
        (string, object)[] right = [($"{Kim}/209900001-3-1.c", "right"), ($"{Kim}/209900001-3-2.c", "right two")];
        course.Grade("first", [.. right, ($"{Kim}/old/os3-1.c", "draft")]);

        course.Grade("late", [.. right, ($"{Kim}/old/os3-2.c", "second draft")]);

        Assert.That(course.Flagged, Is.Empty);
    }

    [Test]
    public void Two_documents_are_a_flag()
    {
        course.Grade(
            "first",
            ($"{Kim}/209900001-3-1.c", "right"),
            ($"{Kim}/보고서.hwp", Bytes("HWP")),
            ($"{Kim}/캡처.pdf", Bytes("%PDF"))
        );

        Assert.That(course.Settle(), Does.Contain("! there are several documents"));
    }

    [TestCase("209900001-3-2.c.docx", "PK", "part 3-2 has no source, and the document")]
    [TestCase("보고서1.png", "PNG", "보고서1.png may be one")]
    [TestCase("r.pdf", "", "r.pdf may be one")]
    public void Work_in_a_form_that_cannot_be_used_is_a_flag(string name, string contents, string flag)
    {
        course.Grade("first", ($"{Kim}/209900001-3-1.c", "right"), ($"{Kim}/{name}", Bytes(contents)));

        Assert.That(course.Settle(), Does.Match($"! .*{flag}"));
    }

    [TestCase("진단서.pdf", 1)]
    [TestCase("보고서.pdf", 0)]
    public void A_later_document_takes_the_reports_place_unflagged_only_under_its_name(string name, int flags)
    {
        course.Grade("first", ($"{Kim}/209900001-3-1.c", "right"), ($"{Kim}/보고서.pdf", Bytes("%PDF")));

        course.Grade("late", ($"{Kim}/{name}", Bytes("%PDF, later")));

        Assert.That(course.Flagged, Has.Count.EqualTo(flags));
    }

    [TestCase("209900003-3-1.c", "nothing confirms whose it is")]
    [TestCase("Younghee Lee_102_assignsubmission_file/209900003-3-1.c", "is Younghee Lee, and the roster has 박민수")]
    [TestCase("이영희_102_assignsubmission_file/209900003-3-1.c", "has the number 209900002 on the roster")]
    public void Work_with_an_absent_students_number_is_flagged(string name, string flag)
    {
        course.Grade("first", ($"{Kim}/209900001-3-1.c", "wrong"));

        course.Grade("late", (name, "right"));

        Assert.That(course.Flagged, Is.EqualTo(["209900003"]));
        Assert.That(course.Rows[2]["notes"], Does.Contain(flag));
    }

    [Test]
    public void A_classmates_name_beside_a_number_is_flagged()
    {
        course.Grade("first", ("209900001_김철수/os3-1.c", "wrong"), ("209900003_이영희/os3-1.c", "right"));

        Assert.That(course.Flagged, Is.EqualTo(["209900003"]));
    }

    [TestCase("Participant")]
    [TestCase("철수 김")]
    public void A_Moodle_user_is_known_by_the_id_whatever_name_stands_beside_it(string name)
    {
        course.Grade("first", ($"{Kim}/209900001-3-1.c", "wrong"));

        string summary = course.Grade("again", ($"{name}_101_assignsubmission_file/209900001-3-1.c", "wrong"));

        Assert.That(summary, Does.StartWith("Graded 0 submissions").And.EndWith("No submission needs a look."));
        Assert.That(course.Rows, Has.Count.EqualTo(3));
    }

    [Test]
    public void A_Canvas_id_that_looks_like_a_date_is_still_Canvass()
    {
        course.Grade(
            "first",
            ("김철수_250314_7000001_209900001-3-1.c", "wrong"),
            ("이영희_314502_7000002_209900002-3-1.c", "lee"),
            ("박민수_314503_7000003_209900003-3-1.c", "park")
        );

        course.Grade("late", ("김철수_LATE_250314_7000101_209900001-3-1.c", "right"));

        Assert.That(course.Rows.Select(row => row["result_3_1"]), Is.EqualTo(["pass", "fail", "fail"]));
        Assert.That(course.Flagged, Is.Empty);
    }

    [Test]
    public void A_source_in_CP949_that_is_sent_again_is_the_same_version()
    {
        string source = MadeUpClass.Source("right, 페이지");
        course.Grade("first", ($"{Kim}/209900001-3-1.c", KoreanText.Cp949.GetBytes(source)));

        course.Grade("late", ($"{Kim}/os3-1.c", Bytes(source)));

        // The checksum is the one that release 1.4 stored for this text.
        var version = JsonNode.Parse(course.Files["sources/record.json"])["work"][0]["versions"].AsArray().Single();
        Assert.That((string)version["checksum"], Is.EqualTo("1d8a09b5fe870826"));
    }

    private static byte[] Bytes(string text) => Encoding.UTF8.GetBytes(text);
}
