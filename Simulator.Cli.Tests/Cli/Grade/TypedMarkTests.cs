using PagingSim.Cli.Grade.Intake;
using PagingSim.Cli.Grade.Storing;
using PagingSim.Tests.Support;

namespace PagingSim.Tests.Cli.Grade;

/// <summary>No mark that staff typed is lost, or stands beside other results without a flag.</summary>
[Parallelizable(ParallelScope.Children)]
public class TypedMarkTests : ScratchTest
{
    private const string Kim = "Kim_101_assignsubmission_file";
    private const string Lee = "Lee_102_assignsubmission_file";

    private readonly MadeUpClass course;

    public TypedMarkTests() => course = new MadeUpClass(Scratch);

    private string Marks => string.Join(' ', course.Rows.Select(row => row.Cells("student", "mark")));

    [SetUp]
    public void GradeAClassWithAnAbsentStudent()
    {
        course.Roster = "209900001,Kim\n209900002,Lee\n209900003,Park\n";
        course.Grade("06-07", ($"{Kim}/209900001-3-1.c", "wrong"), ($"{Lee}/209900002-3-1.c", "right"));
    }

    [Test]
    public void The_sheet_is_kept_when_a_new_roster_lacks_an_absent_student_with_a_mark()
    {
        course.TypeMarks("7", "8", "excused");
        course.Settle("209900001", "--ok");
        course.Roster = "209900001,Kim\n209900002,Lee\n";

        string summary = course.Recheck();

        Assert.That(course.Files["grades.kept-1.csv"], Does.Contain(",excused"));
        Assert.That(summary, Does.Contain("not carried over: line 4 (209900003)").And.Contain("grades.kept-1.csv"));
    }

    [Test]
    public void An_absent_student_gets_their_own_mark_back_when_a_join_is_undone()
    {
        course.Grade("mail", ("hw3/os3-1.c", "right"));
        course.TypeMarks("7", "8", "0", "9");

        course.Settle("hw3", "--student", "209900003");
        Assert.That(Marks, Is.EqualTo("209900001|7 209900002|8 209900003|0 | 9"));

        Assert.That(course.Settle("209900003", "--undo"), Does.Contain("Left with no work: 209900003"));
        Assert.That(Marks, Is.EqualTo("209900001|7 209900002|8 209900003|0 hw3|9"));
    }

    [Test]
    public void A_join_that_format_5_stored_gives_each_row_its_mark_back()
    {
        course.Grade("mail", ("hw3/os3-1.c", "right"));
        course.TypeMarks("7", "8", "0", "9");
        course.Settle("hw3", "--student", "209900002");
        string older = course
            .Files["sources/record.json"]
            .Replace("\"version\": 6", "\"version\": 5, \"random\": {\"count\": 0, \"seed\": 0}")
            .Replace("\"marks\": {", "\"ownCells\": {")
            .Replace("\"work ", "\"place ");
        Scratch.Write("out/sources/record.json", older);

        course.Settle("209900002", "--undo");

        Assert.That(Marks, Is.EqualTo("209900001|7 209900002|8 209900003|0 hw3|9"));
    }

    [Test]
    public void A_mark_that_was_typed_over_while_joined_comes_back_flagged([Values] bool wasApproved)
    {
        course.Grade("mail", ("hw3/os3-1.c", "right"));
        course.TypeMarks("7", "8", "0", "9");
        course.Grade("late", ("Park_103_assignsubmission_file/209900003-3-1.c", "right, by park"));
        course.Settle("hw3", "--student", "209900003");
        Scratch.Write("out/grades.csv", course.Files["grades.csv"].Replace(",9 | 0", ",10").Replace(",0 | 9", ",10"));
        if (wasApproved)
        {
            course.Settle("209900003", "--ok");
        }

        course.Settle("209900003", "--undo");

        Assert.That(Marks, Is.EqualTo("209900001|7 209900002|8 209900003|0 hw3|10"));
        Assert.That(course.Rows[2]["notes"], Does.Contain("may be out of date"));
    }

    [Test]
    public void An_absent_students_mark_does_not_leave_with_a_classmates_mail()
    {
        course.TypeMarks("7", "8", "0");
        course.Grade("mail", ("209900003-3-2.c", "right, by lee"));

        course.Settle("209900003", "--student", "209900002");

        Assert.That(Marks, Is.EqualTo("209900001|7 209900002|8 209900003|0"));
    }

    [TestCase("right")]
    [TestCase("wrong again")]
    public void A_sheet_that_was_open_during_an_update_flags_the_rows_that_changed(string late)
    {
        byte[] opened = File.ReadAllBytes(Scratch["out/grades.csv"]);
        course.Grade("late", ($"{Kim}/209900001-3-1.c", late));
        Scratch.Write("out/grades.csv", opened);
        course.TypeMarks("7", "8", "0");

        Assert.That(course.Flagged, Is.EqualTo(["209900001"]));
        course.Recheck();
        Assert.That(course.Rows[0].Cells("mark", "notes"), Does.StartWith("7|").And.Contain("may be out of date"));
        course.Settle("209900001", "--ok");
        Assert.That(course.Flagged, Is.Empty);
    }

    [Test]
    public void A_download_whose_name_Excel_turned_into_a_date_flags_nothing()
    {
        course.TypeMarks("7", "8", "0");

        Scratch.Write(
            "out/grades.csv",
            KoreanText.Cp949.GetBytes(course.Files["grades.csv"].Replace("06-07", "06월 07일"))
        );

        Assert.That(course.Flagged, Is.Empty);
    }

    [Test]
    public void No_copy_is_kept_when_all_that_was_typed_is_carried_over()
    {
        course.TypeMarks("7", "a 5\" margin", "0");

        string screen = course.Settle("209900001", "--ok");

        Assert.That(Marks, Is.EqualTo("209900001|7 209900002|a 5\" margin 209900003|0"));
        Assert.That(screen, Does.Not.Contain("Kept"));
        Assert.That(course.Files.Keys, Has.None.Contains("kept"));
    }

    [TestCase("\"five", "8")]
    [TestCase("\"five", "\"8, or 9\"")]
    public void A_quote_that_is_never_closed_is_refused_with_its_line(string first, string second)
    {
        course.TypeMarks(first, second, "0");

        Tool.Run("settle", course.Folder, "209900001", "--ok")
            .AssertRefused("grades.csv: line 2: a cell starts with a quote");
    }

    [TestCase("209900001", "result_3_1", "pass")]
    [TestCase("209900002", "notes", "appeal upheld")]
    [TestCase("209900002", "download_3_1", "on time")]
    [TestCase("209900003", "result_3_2", "excused")]
    public void What_is_typed_over_our_cells_gets_a_column_and_flags_its_row_until_it_is_approved(
        string student,
        string column,
        string text
    )
    {
        var rows = course.Rows;
        string ours = rows.Single(row => row["student"] == student)[column];
        rows.Single(row => row["student"] == student)[column] = text;
        Scratch.Write("out/grades.csv", GradeSheet.Write([rows[0].Keys, .. rows.Select(row => row.Values)]));
        Assert.That(course.Flagged, Is.EqualTo([student]));

        Assert.That(course.Recheck(), Does.Contain($"in the column typed_over: {student}\n").And.Not.Contain("Kept"));
        course.Recheck();
        Assert.That(course.Flagged, Is.EqualTo([student]));

        course.Settle(student, "--ok");
        var now = course.Rows.Single(row => row["student"] == student);
        Assert.That(course.Flagged, Is.Empty);
        Assert.That(now["typed_over"], Is.EqualTo($"{column}: {text}"));
        Assert.That(now[column], Does.StartWith(ours).And.Not.Contain(text));
    }

    [Test]
    public void A_title_loses_no_mark_and_a_result_that_is_typed_over_outdates_none()
    {
        course.TypeMarks("7", "8", "0");
        Scratch.Write("out/grades.csv", "과제 3\r\n\uFEFF" + course.Files["grades.csv"].Replace(",fail,", ",pass,"));

        course.Recheck();

        Assert.That(Marks, Is.EqualTo("209900001|7 209900002|8 209900003|0"));
        Assert.That(course.Rows[0]["notes"], Does.Contain("typed over").And.Not.Contain("out of date"));
    }

    [Test]
    public void An_older_sheet_that_is_saved_again_has_nothing_typed_over()
    {
        string opened = course.Files["grades.csv"];
        course.Grade("mail", ("209900001-3-1.c", "right"));
        Scratch.Write("out/grades.csv", opened);

        course.Recheck();

        Assert.That(course.Rows[0].Keys, Does.Not.Contain("typed_over"));
    }

    [Test]
    public void A_sheet_in_Windows_1252_is_refused_and_nothing_is_written()
    {
        course.TypeMarks("7", "très bien", "0");
        Scratch.Write("out/grades.csv", Encoding.Latin1.GetBytes(course.Files["grades.csv"]));
        var files = course.Files;

        Tool.Run("settle", course.Folder, "209900001", "--ok").AssertRefused("grades.csv: this has a letter");

        Assert.That(course.Files, Is.EqualTo(files));
    }
}
