using PagingSim.Tests.Support;

namespace PagingSim.Tests.Cli.Grade;

/// <summary>A row that is not plain is flagged until a person approves it as it stands.</summary>
[Parallelizable(ParallelScope.Children)]
public class ApprovalTests : ScratchTest
{
    private const string Kim = "Kim_101_assignsubmission_file";
    private const string Lee = "Lee_102_assignsubmission_file";

    private readonly MadeUpClass course;

    public ApprovalTests() => course = new MadeUpClass(Scratch);

    private string KimsRow => course.Rows[0].Cells("result_3_1", "result_3_2");

    [SetUp]
    public void GradeTheFirstDownload() =>
        course.Grade("first", ($"{Kim}/209900001-3-1.c", "wrong, kim"), ($"{Lee}/209900002-3-1.c", "right, lee"));

    [Test]
    public void A_classmates_mail_that_was_repaired_and_then_moved_does_not_count_for_the_first_row()
    {
        course.Grade("mail", ("209900001-3-1.c", "broken, lee"));
        course.Use("209900001", Part.Flat, "right, lee's repaired");

        string screen = course.Settle("209900001", "--student", "209900002", "--from", "mail");

        Assert.That(KimsRow, Is.EqualTo("fail|missing"));
        Assert.That(course.Flagged, Is.EqualTo(["209900001", "209900002"]));
        Assert.That(screen, Does.Contain("The choice of copy.c for part 3-1 of 209900001 was taken back."));
    }

    [Test]
    public void A_passing_mail_that_is_joined_to_a_failing_repair_is_flagged()
    {
        course.Use("209900001", Part.Flat, "wrong, repaired");
        course.Settle("209900001", "--ok");
        course.Grade("mail", ("hw3/os3-1.c", "right, kim"));

        string screen = course.Settle("hw3", "--student", "209900001");

        Assert.That(course.Flagged, Is.EqualTo(["209900001"]));
        Assert.That(screen, Does.Contain("new since this row was approved: the upload hw3 from mail\n"));
    }

    [Test]
    public void The_same_wrong_number_in_a_second_mail_is_flagged_again([Values] bool wasApproved)
    {
        course.Grade("mail", ("209900001-3-1.c", "right, lee again"));
        course.Settle("209900001", "--student", "209900002", "--from", "mail");
        course.Settle("209900001", wasApproved ? "--ok" : "--undo");
        course.Settle("209900002", "--ok");
        Assert.That(course.Flagged, Is.Empty);

        course.Grade("second mail", ("209900001-3-2.c", "right two, lee"));

        Assert.That(course.Flagged, Is.EqualTo(["209900001"]));
    }

    [Test]
    public void The_same_wrong_number_is_flagged_also_when_its_student_has_handed_in_nothing()
    {
        course.Grade("mail", ("209900003-3-1.c", "right, lee again"));
        course.Settle("209900003", "--student", "209900002");
        course.Settle("209900002", "--ok");

        course.Grade("second mail", ("209900003-3-2.c", "right two, lee"));

        Assert.That(course.Rows, Has.Count.EqualTo(2));
        Assert.That(course.Flagged, Is.EqualTo(["209900002"]));
    }

    [Test]
    public void A_corrected_attachment_beside_the_first_is_flagged_and_its_command_makes_it_count()
    {
        course.Grade("mail", ("209900003-3-2.c", "wrong, park"));

        string summary = course.Grade("mail", ("209900003-3-2 (1).c", "right, park"));
        course.Paste(course.Commands("209900003", "--use").Single());

        Assert.That(summary, Does.Contain("209900003-3-2 (1).c from mail~2 is new, and neither part took it"));
        Assert.That(course.Rows[2].Cells("result_3_2", "download_3_2"), Is.EqualTo("pass|mail~2"));
    }

    [Test]
    public void A_letter_of_excuse_that_displaces_the_report_is_flagged()
    {
        course.Grade("late", ($"{Kim}/209900001-3-1.c", "wrong, kim"), ($"{Kim}/report.pdf", "%PDF"u8.ToArray()));

        course.Grade("mail", ("209900001/사유서.hwp", "sorry"));

        Assert.That(course.Flagged, Is.EqualTo(["209900001"]));
        Assert.That(course.Settle(), Does.Contain("  Report: pdf, from late\n  Report: other, from mail (counts)\n"));
    }

    [Test]
    public void An_ordinary_class_with_late_work_on_the_site_gets_no_flag()
    {
        const string Park = "Park_103_assignsubmission_file";
        course.Roster = "209900001,Kim\n209900002,Lee\n209900003,Park\n";
        (string, object) backup = ($"{Park}/209900003-3-1 backup.c", "park's draft");
        course.Grade("late", ($"{Kim}/209900001-3-1.c", "right, kim"), ($"{Park}/209900003-3-1.c", "park"), backup);
        course.Grade(
            "later",
            ($"{Park}/209900003-3-1.c", "right, park"),
            ($"{Park}/209900003-3-2.c", "right two, park"),
            backup
        );
        course.Grade("makeup", ("Lee_502_assignsubmission_file/209900002-3-2.c", "right two, lee"));
        course.Grade("reports", ("Kim_601_assignsubmission_file/209900001.pdf", "%PDF"u8.ToArray()));
        course.Recheck();

        Assert.That(course.Rows, Has.Count.EqualTo(3));
        Assert.That(course.Flagged, Is.Empty);
    }

    [TestCase("park", false)]
    [TestCase("someone else's", true)]
    public void Outside_the_site_only_a_source_that_comes_again_shows_the_same_sender(string first, bool isFlagged)
    {
        course.Grade("mail", ("209900003/os3-1.c", "park"), ("yu/os3-1.c", "yu"));

        course.Grade("later", ("209900003/os3-1.c", first), ("209900003/os3-2.c", "right two"), ("yu/os3-1.c", "yu"));

        Assert.That(course.Rows, Has.Count.EqualTo(4));
        Assert.That(course.Rows[2]["notes"].Contains("may not have the same sender"), Is.EqualTo(isFlagged));
    }

    [TestCase("--student 209900001")]
    [TestCase("--student 209900002 --from mail")]
    [TestCase("--undo")]
    public void No_other_decision_approves_and_each_ends_with_the_command_that_does(string decision)
    {
        course.Grade("mail", ("209900001-3-2.c", "right two"));

        string screen = course.Settle(["209900001", .. decision.Split(' ')]);

        Assert.That(course.Flagged, Does.Contain("209900001"));
        Assert.That(screen, Does.Match(@"(?m)^209900001 \(").And.Contain(" 209900001 --ok\n").And.EndWith(" --ok\n"));
    }

    [Test]
    public void The_flag_says_what_has_changed_and_a_row_that_is_as_it_was_is_approved_again()
    {
        course.Settle("209900001", "--ok");

        course.Grade("mail", ("209900001/os3-1.c", "right"), ("209900001/report.pdf", "%PDF"u8.ToArray()));
        Assert.That(
            course.Rows[0]["notes"],
            Does.StartWith(
                "new since this row was approved: the upload 209900001 from mail, part 3-1 as pass from mail, "
                    + "the report as pdf from mail; "
                    + "no longer as it was approved: part 3-1 as fail from first, the report as missing"
            )
        );

        course.Settle("209900001", "--student", "209900002", "--from", "mail");
        Assert.That(course.Flagged, Is.EqualTo(["209900002"]));
    }

    [Test]
    public void A_recheck_is_a_change_unless_a_pass_stays_a_pass()
    {
        course.Cases = 37;
        course.Recheck();
        course.Settle("209900001", "--ok");
        course.Settle("209900002", "--ok");

        course.Cases = 237;
        course.Recheck();
        Assert.That(course.Flagged, Is.EqualTo(["209900001"]));

        course.IsStrict = true;
        course.Recheck();
        Assert.That(course.Rows[1]["notes"], Does.Contain("no longer as it was approved: part 3-1 as pass (37/37)"));
    }

    [Test]
    public void A_new_doubt_of_the_student_ends_an_approval_and_a_doubt_that_is_settled_does_not()
    {
        course.Settle("209900001", "--ok");
        course.Roster = "209900002,Lee\n";

        course.Recheck();
        Assert.That(course.Flagged, Is.EqualTo(["209900001"]));

        course.Settle("209900001", "--ok");
        course.Roster = "209900001,Kim\n209900002,Lee\n";
        course.Recheck();
        Assert.That(course.Flagged, Is.Empty);
    }

    [Test]
    public void An_approval_does_not_depend_on_the_words_of_a_flag()
    {
        course.Grade("mail", ("209900001/os3-1.c", "right"), ("209900001/other.c", "unused"));
        course.Settle("209900001", "--ok");

        string record = course.Files["sources/record.json"];
        Scratch.Write("out/sources/record.json", record.Replace("\"english\": \"", "\"english\": \"reworded "));

        Assert.That(course.Settle("209900001"), Does.Contain("reworded"));
        Assert.That(course.Flagged, Is.Empty);
    }
}
