using PagingSim.Cli.Grade.Intake;
using PagingSim.Tests.Support;

namespace PagingSim.Tests.Cli.Grade;

/// <summary>Whose row late work goes to.</summary>
[Parallelizable(ParallelScope.Children)]
public class OwnershipTests : ScratchTest
{
    private const string Kim = "Kim_101_assignsubmission_file";
    private const string Lee = "Lee_102_assignsubmission_file";

    private readonly MadeUpClass course;

    public OwnershipTests() => course = new MadeUpClass(Scratch);

    private IEnumerable<string> Results => course.Rows.Select(row => row.Cells("student", "result_3_1"));

    [Test]
    public void Another_user_who_mistypes_a_classmates_number_gets_a_row_and_both_are_flagged()
    {
        course.Grade("first", ($"{Kim}/209900001-3-1.c", "right"));

        string summary = course.Grade("late", ($"{Lee}/209900001-3-1.c", "wrong"));

        Assert.That(Results, Is.EqualTo(["209900001|pass", "209900001|fail"]));
        Assert.That(
            summary,
            Does.Contain("Needing a look: 2").And.Contain("the same student number is in 2 submissions")
        );
    }

    [Test]
    public void A_corrected_number_is_flagged_and_a_decision_moves_the_row_and_its_files()
    {
        course.Grade("first", ($"{Lee}/209900001-3-1.c", "right lee"), ($"{Kim}/209900001-3-1.c", "kim"));

        string summary = course.Grade("late", ($"{Lee}/209900002-3-2.c", "lee's second"));
        course.Settle("209900001~2", "--student", "209900002");

        Assert.That(summary, Does.Contain("uploads carry different student numbers: 209900002, 209900001"));
        Assert.That(Results, Is.EqualTo(["209900001|fail", "209900002|pass"]));
        Assert.That(course.Files["sources/3-1/209900002/209900001-3-1.c"], Does.Contain("right lee"));
        Assert.That(course.Files["feedback/209900002.txt"], Does.Contain("right lee").And.Contain("lee's second"));
        Assert.That(course.Files.Keys, Has.None.Contains("~2"));
        Assert.That(course.Flagged, Is.EqualTo(["209900002"]));
    }

    [Test]
    public void Two_students_who_each_mail_hw3_zip_get_two_rows_although_one_number_may_be_a_date()
    {
        course.Grade("kim", ("hw3.zip", Zip.Of(("209900001-3-1.c", MadeUpClass.Source("wrong")))));

        course.Grade("lee", ("hw3.zip", Zip.Of(("20240607-3-1.c", MadeUpClass.Source("right")))));

        Assert.That(Results, Is.EqualTo(["20240607|pass", "209900001|fail"]));
    }

    [Test]
    public void One_source_as_the_download_is_one_submission()
    {
        course.Grade("first", ($"{Kim}/209900001-3-1.c", "wrong"));
        course.Write("mail", ("209900001-3-1.c", "right"));

        course.Grade("mail/209900001-3-1.c", site: null);

        Assert.That(Results, Is.EqualTo(["209900001|pass"]));
    }

    [Test]
    public void A_number_mistyped_in_late_work_does_not_take_the_row_from_its_student()
    {
        course.Grade("first", ($"{Kim}/209900001-3-1.c", "kim"), ($"{Lee}/209900002-3-1.c", "lee"));

        string summary = course.Grade("late", ($"{Lee}/209900001-3-1.c", "right"));

        Assert.That(Results, Is.EqualTo(["209900001|fail", "209900002|pass"]));
        Assert.That(summary, Does.Contain("Needing a look: 1\n  209900002"));
    }

    [Test]
    public void Two_students_who_swapped_their_numbers_are_flagged_with_the_rosters()
    {
        course.Roster = "209900001,Kim\n209900002,Lee\n";

        string summary = course.Grade("first", ($"{Kim}/209900002-3-1.c", "a"), ($"{Lee}/209900001-3-1.c", "b"));

        Assert.That(
            summary,
            Does.Contain("Kim, has the number 209900001 on the roster").And.Contain("Lee, has the number 209900002")
        );
    }

    [Test]
    public void A_Canvas_user_who_hands_in_again_without_a_number_keeps_one_row()
    {
        course.Grade("first", ("kim_31_207797_os3-1.c", "wrong"), ("lee_32_207798_os3-1.c", "lee"));

        string summary = course.Grade("late", ("kim_LATE_31_207900_os3-1-1.c", "right"));

        Assert.That(course.Rows.Select(row => row["result_3_1"]), Is.EqualTo(["pass", "fail"]));
        Assert.That(summary, Does.Contain("Read as a Canvas download").And.Contain("No submission needs a look"));
    }

    [TestCase("209900001", 1, "No submission needs a look")]
    [TestCase("os", 2, "an earlier row has the same name on the site")]
    public void In_another_Moodle_assignment_the_name_needs_the_number_too(string file, int rows, string said)
    {
        course.Grade("first", ($"{Kim}/209900001-3-1.c", "wrong"));

        string summary = course.Grade("late", ($"Kim_555_assignsubmission_file/{file}-3-1.c", "right"));

        Assert.That(course.Rows, Has.Count.EqualTo(rows));
        Assert.That(summary, Does.Contain(said));
    }

    [Test]
    public void Work_by_email_goes_to_its_number_and_the_sites_old_upload_does_not_undo_it()
    {
        course.Grade("first", ($"{Kim}/209900001-3-1.c", "wrong"));
        string summary = course.Grade("mail", ("209900001-3-1.c", "right"));

        course.Grade(
            "all",
            ($"{Kim}/209900001-3-1.c", "wrong"),
            ($"{Kim}/209900001-3-2.c", "new"),
            ($"{Lee}/209900002-3-1.c", "lee")
        );

        Assert.That(summary, Does.Contain("Read as a plain download").And.Contain("may not have the same sender"));
        Assert.That(course.Rows[0].Cells("result_3_1", "download_3_1", "download_3_2"), Is.EqualTo("pass|mail|all"));
    }

    [TestCase("hw3/209900002-3-1.c", "209900001|fail 209900002|pass", "nothing confirms whose it is")]
    [TestCase("again/209900001-3-1.c", "209900001|pass", "may not have the same sender")]
    [TestCase("hw3/os3-1.c", "209900001|fail hw3|pass", "nothing confirms whose it is")]
    [TestCase("209900001_b/209900010-3-1.c", "209900001|pass 209900001|fail", "Needing a look: 2")]
    public void In_a_plain_download_only_a_number_that_is_not_in_doubt_leads_to_an_earlier_row(
        string late,
        string rows,
        string said
    )
    {
        course.Grade("first", ("hw3/209900001-3-1.c", "wrong"), ("zoe/os3-1.c", "zoe"));

        string summary = course.Grade("late", (late, "right"), ("zoe/os3-1.c", "zoe"));

        Assert.That(string.Join(' ', Results.SkipLast(1)), Is.EqualTo(rows));
        Assert.That(summary, Does.Contain(said));
    }

    [Test]
    public void A_chosen_site_overrides_the_names_and_is_remembered()
    {
        course.Write("first", ("kim_1_209900001_os3-1.c", "a"), ("lee_2_209900002_os3-1.c", "b"));
        course.Grade("first", Site.Plain);

        string summary = course.Grade("late", ("park_3_209900003_os3-1.c", "c"), ("yu_4_209900004_os3-1.c", "d"));

        Assert.That(
            course.Rows.Select(row => row["student"]),
            Is.EqualTo(["209900001", "209900002", "209900003", "209900004"])
        );
        Assert.That(summary, Does.Contain("(--site plain)"));
    }

    [Test]
    public void A_roster_that_comes_later_settles_a_doubt_without_another_check()
    {
        course.Grade("first", ("209900020/209900002-3-1.c", "right"), ("209900003/209900003-3-1.c", "other"));
        course.Roster = "209900002,Lee\n209900003,Park\n";

        string summary = course.Grade("first");

        Assert.That(Results, Is.EqualTo(["209900002|pass", "209900003|fail"]));
        Assert.That((course.Checks, course.Files.ContainsKey("feedback/209900002.txt")), Is.EqualTo((2, true)));
        Assert.That(summary, Does.Contain("No submission needs a look"));
    }
}
